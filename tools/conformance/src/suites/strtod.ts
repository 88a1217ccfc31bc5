import { eachLocale, langinfo, libc, toWide } from "@loc/glibc";
import { strtod } from "@loc/numeric";
import type { Random } from "../random.ts";
import type { Suite } from "../suite.ts";

const RADIXCHAR = 0x10000;
const wcsdup = libc("uint64_t wcsdup(void *)");
const free = libc("void free(uint64_t)");
const wcstod = libc("double wcstod(uint64_t, void *)");

/** JSON has no NaN, infinity or -0. */
const show = (value: number): string => (Object.is(value, -0) ? "-0" : String(value));

function randomText(random: Random, point: string): string {
  const digits = (alphabet: string): string =>
    Array.from({ length: random.pick([0, 1, 3, 15, 30]) }, () => random.pick(alphabet)).join("");
  const number = (alphabet: string, mark: string, range: number): string =>
    digits(alphabet) +
    random.pick([point, point, ".", ",", ""]) +
    digits(alphabet) +
    random.pick([
      "",
      mark,
      `${mark}+`,
      `${mark}${random.int(-range, range)}`,
      `${mark}${random.int(-range - 30, 60 - range)}`,
      `${mark}${random.maybe("-")}99999999999999999999999`,
    ]);
  const body = random.pick([
    number("0123456789", random.pick("eE"), 330),
    number("059", "e", 30),
    random.pick(["0x", "0X"]) +
      number(random.pick(["0123456789abcdefABCDEF", "08", "f"]), random.pick("pP"), 1100),
    random.pick(["inf", "Infinity", "infinit", "NAN", "nan(0x1f)", "nan(a b)", "nan(", "in", "x", ""]),
  ]);
  const space = random.pick([
    "",
    "",
    " ",
    "\t\n\v",
    "\u00a0",
    "\u2003",
    "\u2007",
    "\u3000",
    "\u0085",
    "\u2028",
  ]);
  return space + random.pick(["", "-", "+"]) + body + random.maybe(" kg");
}

/** `strtod` against `wcstod`. */
export default {
  *cases(random) {
    const end = new BigUint64Array(1);
    for (const locale of eachLocale()) {
      const point = langinfo(RADIXCHAR);
      for (let i = 0; i < 60; i++) {
        const text = randomText(random, point);
        const start = wcsdup(toWide(text));
        const value = wcstod(start, end) as number;
        free(start);
        yield [locale, [text], [show(value), Number(end[0]! - BigInt(start)) / 4]];
      }
    }
  },
  ask(locale, text) {
    const { value, end } = strtod(text, locale);
    return [show(value), end];
  },
  recorded: 800,
} satisfies Suite<[text: string]>;
