import { eachLocale, fromWide, libc, toWide } from "@loc/glibc";
import { sprintf_l } from "@loc/numeric";
import { randomAmount } from "../numbers/random-amount.ts";
import type { Random } from "../random.ts";
import type { Suite } from "../suite.ts";

const swprintf = libc("int swprintf(void *, size_t, void *, ...)");

/** The end of a conversion, its argument, and that argument as C takes it. */
type Sample = [ending: string, value: number | string, type: string, cValue?: unknown];

function randomSample(random: Random): Sample {
  const integer = random.int(-(2 ** 31), 2 ** 31 - 1) >> random.int(0, 31);
  const text = random.pick(["", "a", "Größe", "日本語", "a😀b😀c"]);
  const extreme = random.pick([Number.MIN_VALUE, Number.MAX_VALUE, 2.2250738585072014e-308, 0, 1e21, 1e-5]);
  return random.pick<Sample>([
    [random.pick(["", "", "h", "hh"]) + random.pick("ddiuoxX"), integer, "int"],
    [random.pick(["l", "ll", "j", "z"]) + random.pick("diuoxX"), integer * random.int(1, 2 ** 21), "int64_t"],
    [random.pick("fFeEgG"), randomAmount(random), "double"],
    [random.pick("fg"), randomAmount(random), "double"],
    [random.pick("feg"), random.pick([extreme, randomAmount(random)]), "double"],
    ["ls", text, "void *", toWide(text)],
    ["lc", random.pick([0x41, 0xe4, 0x1f600]), "int"],
  ]);
}

/** `sprintf` against `swprintf`, whose widths count characters as ours do. In legacy codesets its separators differ. */
export default {
  *cases(random) {
    const output = new Uint32Array(1024);
    for (const locale of eachLocale({ utf8Only: true })) {
      for (let i = 0; i < 200; i++) {
        const [ending, value, type, cValue = value] = randomSample(random);
        const flags = random.sample("''-+ 0#", random.int(0, 4)).join("");
        const width = random.pick(["", "", `${random.int(1, 28)}`, "*"]);
        const precision = random.pick(["", "", ".", `.${random.int(0, 20)}`, `.${random.int(0, 4)}`, ".*"]);
        const format = `%${flags}${width}${precision}${ending}`;
        const stars = Array.from(format.matchAll(/\*/g), () => random.int(-12, 12));
        swprintf(
          output,
          output.length,
          toWide(format),
          ...stars.flatMap((star) => ["int", star]),
          type,
          cValue,
        );
        // glibc drops the zeros of `%#g` when rounding takes a number into exponent form. POSIX and loc keep them.
        const dropsZeros = /#.*g/i.test(format) && /1\De\+/i.test(fromWide(output));
        if (!dropsZeros) yield [locale, [format, ...stars, value], fromWide(output)];
      }
    }
  },
  ask: (locale, format, ...args) => sprintf_l(locale, format, ...args),
  recorded: 1500,
} satisfies Suite<[format: string, ...args: unknown[]]>;
