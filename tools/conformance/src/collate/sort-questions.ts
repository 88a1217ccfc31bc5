import { execFileSync } from "node:child_process";
import type { Random } from "../random.ts";

// Input and flags for `sort`. All strings here have a byte in each character.

const LETTERS = [..."bdfgihMnrV"];
const SEPARATORS = [":", ",", " ", "\t", "."];

/** What a locale's `locale` prints for a keyword, cut at `;`. */
function keyword(variables: string, name: string): string[] {
  const args = [...variables.split(" ").filter(Boolean), "locale", name];
  const env = { PATH: process.env.PATH };
  return execFileSync("env", args, { env, encoding: "latin1" }).slice(0, -1).split(";");
}

function joined(random: Random, pieces: readonly string[], most: number): string {
  return Array.from({ length: random.int(1, most) }, () => random.pick(pieces)).join("");
}

/** Makers of fields of each kind that some order reads, well formed or nearly. `words` are the locale's own. */
export function fieldMakers(random: Random, variables: string, words: readonly string[]): (() => string)[] {
  const marks = [...keyword(variables, "decimal_point"), ...keyword(variables, "thousands_sep")];
  const months = [...keyword(variables, "abmon"), ...keyword(variables, "mon"), "jan", "DEC", "Mar"];
  const digits = [..."000112599", "9007199254740993", "18446744073709551616"];
  const number = (): string =>
    random.pick(["", "", "-", "+", " ", "-0"]) + joined(random, [...digits, ...marks, ...marks, "."], 4);
  const exponents = ["e1", "E-2", "e+3", "e", "e-400", "e400", "e-4950", "e4932", "e99999999999"];
  return [
    () => random.pick(words),
    () => joined(random, [..."aAbBiIzZ_- \x01\x7f\xdd\xe4\xc4\xfd", "\xc4\xb1", "\xc4\xb0", "\xc3\xa4"], 3),
    number,
    () => number() + random.pick([..."kKmMGTPEZYBi "]),
    () => number() + random.pick(exponents),
    () =>
      random.maybe("-") + random.pick(["inf", "Infinity", "0x", "0x1p-2", "0X1f", `0x${marks[0]}8p1`, "in"]),
    () => {
      const month = random.maybe(" ") + random.pick(months) + random.maybe("1");
      return random.pick([
        month,
        month.replace(/ /g, ""),
        month.replace(/[a-z]/g, (small) => small.toUpperCase()),
      ]);
    },
    () => joined(random, [..."..-~_aZ0019\xe4", "10", "007", ".tar", ".gz", "rc"], 5),
  ];
}

/** Lines of up to four fields. The fields come from a few, so that keys tie. */
export function randomLines(random: Random, makers: readonly (() => string)[], separator: string): string[] {
  const kinds = random.sample(makers, random.pick([2, 8]));
  const fields = ["", ...Array.from({ length: 150 }, () => random.pick(kinds)())];
  const gaps = separator ? [separator] : [" ", " ", "\t", "  "];
  return Array.from({ length: 400 }, () =>
    Array.from(
      { length: random.int(1, 4) },
      (_, i) => (i ? random.pick(gaps) : "") + random.pick(fields),
    ).join(""),
  );
}

function randomKey(random: Random): string {
  const position = (least: number): string =>
    random.int(1, 3) +
    (random.int(0, 2) ? "" : `.${random.int(least, 3)}`) +
    random.sample(LETTERS, random.pick([0, 0, 1, 1, least + 1])).join("");
  return `-k${position(1)}${random.int(0, 2) ? `,${position(0)}` : ""}`;
}

/** Flags that choose an order, of which a few combinations are errors, and the field separator among them. */
export function randomOrder(random: Random): { flags: string[]; separator: string } {
  const separator = random.maybe(random.pick(SEPARATORS));
  const flags = [
    ...random.sample(LETTERS, random.pick([0, 1, 1, 1, 2, 2])).map((letter) => `-${letter}`),
    ...Array.from({ length: random.pick([0, 0, 1, 1, 2]) }, () => randomKey(random)),
    ...random.sample(["-s", "-u", "-r", "-z"], random.int(0, 2)),
    ...(separator ? [`-t${separator}`] : []),
  ];
  return { flags, separator };
}
