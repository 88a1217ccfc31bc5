import { CHAR_MAX, localeconv } from "@loc/core";
import { eachLocale, langinfo, langinfoBytes } from "@loc/glibc";
import "@loc/monetary";
import "@loc/numeric";
import type { Suite } from "../suite.ts";

const NUMERIC = 0x10000;
const MONETARY = 0x40000;

const char = (item: number): number => Math.min(langinfoBytes(item)[0] ?? 0, CHAR_MAX);
const chars = (first: number, count: number): number[] =>
  Array.from({ length: count }, (_, i) => char(first + i));

function grouping(item: number): number[] {
  const sizes = [...langinfoBytes(item)];
  const stop = sizes.findIndex((size) => size >= CHAR_MAX);
  return stop < 0 ? sizes : stop === 0 ? [] : [...sizes.slice(0, stop), -1];
}

const LAYOUT = "p_cs_precedes p_sep_by_space n_cs_precedes n_sep_by_space p_sign_posn n_sign_posn".split(" ");
const MEMBERS = [
  ..."decimal_point thousands_sep grouping int_curr_symbol currency_symbol mon_decimal_point".split(" "),
  ..."mon_thousands_sep mon_grouping positive_sign negative_sign int_frac_digits frac_digits".split(" "),
  ...LAYOUT,
  ...LAYOUT.map((member) => `int_${member}`),
];

/** Every member of `localeconv`, in the order of `MEMBERS`. */
export default {
  *cases() {
    for (const locale of eachLocale()) {
      const numeric = [langinfo(NUMERIC), langinfo(NUMERIC + 1), grouping(NUMERIC + 2)];
      const monetary = [0, 1, 2, 3, 4, 5, 6].map((i) => (i === 4 ? grouping : langinfo)(MONETARY + i));
      yield [locale, [], [...numeric, ...monetary, ...chars(MONETARY + 7, 8), ...chars(MONETARY + 16, 6)]];
    }
  },
  ask: (locale) => MEMBERS.map((member) => Reflect.get(localeconv(locale), member)),
  recorded: 501,
} satisfies Suite<[]>;
