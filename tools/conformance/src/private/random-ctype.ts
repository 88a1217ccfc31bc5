import { smallCharmap } from "../collate/random-rules.ts";
import type { Random } from "../random.ts";

const run = (first: number, count: number): number[] => Array.from({ length: count }, (_, i) => first + i);
const nameOf = (point: number): string =>
  `<U${point
    .toString(16)
    .toUpperCase()
    .padStart(point > 0xffff ? 8 : 4, "0")}>`;

/** Blocks of characters. Classes that exclude each other mostly draw from different ones. */
const [CAPITALS, SMALL, SIGNS, BLANKS, DIGITS] = [0xc0, 0x3b1, 0x1f600, 0x2000, 0x660].map((first) =>
  run(first, 16),
) as [number[], number[], number[], number[], number[]];
const ALL = [...CAPITALS, ...SMALL, ...SIGNS, ...BLANKS, ...DIGITS];

/** A charmap that lacks some of the blanks. */
export const CHARMAP = `${smallCharmap(
  "UTF-8",
  ALL.filter((point) => point < 0x2008 || point > 0x200f).map((point) => String.fromCodePoint(point)),
)}WIDTH
${nameOf(0x1f600)}...${nameOf(0x1f607)} 2
${nameOf(0x3b2)} 0
END WIDTH
`;

function ranges(random: Random, block: readonly number[]): string {
  const range = (): string => {
    const [first, last] = random
      .sample(block, 2)
      .sort((a, b) => a - b)
      .map(nameOf);
    return random.pick([first!, `${first}..${last}`, `${first}..(2)..${last}`]);
  };
  return Array.from({ length: random.int(1, 3) }, range).join(random.pick([";", "; ", ";\\\n  "]));
}

function pairs(random: Random, from: readonly number[], to: readonly number[]): string {
  const targets = random.sample(to, random.int(1, 5));
  return targets.map((target) => `(${nameOf(random.pick(from))},${nameOf(target)})`).join(";");
}

function classLine(random: Random): string {
  const or = (block: number[]): string =>
    ranges(random, random.int(0, 11) ? block : random.pick([CAPITALS, SIGNS, BLANKS]));
  return random.pick([
    () => `upper ${or(CAPITALS)}`,
    () => `lower ${or(SMALL)}`,
    () => `alpha <U0041>..<U005A>;<U0061>..<U007A>;<U00C0>..<U00CF>;<U03B1>..<U03C0>;${or(DIGITS)}`,
    () => `${random.pick(["punct", "graph", "print"])} ${or(SIGNS)}`,
    () => `${random.pick(["print", "cntrl"])} ${or(BLANKS)}`,
    () => `space <U0009>..<U000D>;<U0020>;${or(BLANKS)}`,
    () => `blank <U0020>${random.maybe(`;${or(BLANKS)}`)}`,
    () => `${random.pick(["xdigit", "alnum"])} ${or(DIGITS)}`,
    () => `class "${random.pick(["mine", "yours"])}"; ${ranges(random, random.pick([SMALL, SIGNS]))}`,
    () => `charclass own${random.maybe(`\nown ${or(SMALL)}`)}`,
    () => `toupper ${pairs(random, SMALL, CAPITALS)}`,
    () => `tolower ${pairs(random, CAPITALS, SMALL)}`,
    () => `map ${random.pick(['"there"', "back"])}; ${pairs(random, ALL, ALL)}`,
    () => `charconv turn${random.maybe(`\nturn ${pairs(random, SIGNS, SMALL)}`)}`,
    () => `outdigit <U0660>..<U066${random.pick("99998")}>`,
  ])();
}

function translitLine(random: Random, includable: string[]): string {
  const letters = (): string => random.sample([..."abcd", nameOf(0xc0)], random.int(0, 2)).join("");
  const replacement = (): string =>
    random.pick([`"${letters()}"`, nameOf(random.pick(SMALL)), "<U0078><U0079>"]);
  const source = random.int(0, 5)
    ? nameOf(random.pick(CAPITALS.slice(0, 4)))
    : `"${nameOf(0xc0)}${nameOf(0xc1)}"`;
  const kind = random.int(0, 9);
  if (kind < 3 && includable.length) return `include "${includable.pop()}";""`;
  if (kind === 3) return `default_missing ${random.pick(['"?!"', "<U002A>"])}`;
  return `${source} ${Array.from({ length: random.int(1, 3) }, replacement).join(";")}`;
}

function section(random: Random, head: readonly string[], includable: string[], ignore = ""): string {
  const translit = Array.from({ length: random.int(0, 5) }, () => translitLine(random, includable));
  return ["LC_CTYPE", ...head, "translit_start", ...translit, ignore, "translit_end", "END LC_CTYPE\n"].join(
    "\n",
  );
}

/** The source `top`, and those that it may copy or include, by name. Some are wrong. */
export function randomCtype(random: Random): Record<string, string> {
  const classLines = (): string[] => Array.from({ length: random.int(0, 4) }, () => classLine(random));
  // glibc's localedef may never end if a locale has several of these ranges.
  const ignore = (): string => random.maybe(`translit_ignore ${ranges(random, SIGNS).split(";")[0]}`);
  const copies = random.pick([true, false]);
  // glibc takes a source that is included twice for a circle.
  const unused = random.sample(["one", "two"], 2);
  return {
    top: section(random, [...(copies ? ['copy "base"'] : []), ...classLines()], unused, ignore()),
    base: section(random, classLines(), unused),
    one: section(random, [], ["inner"]),
    two: section(random, [], [], ignore()),
    inner: section(random, [], []),
  };
}
