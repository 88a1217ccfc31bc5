import { CHAR_MAX, localeconv, nl_langinfo } from "@loc/core";
import { expect, test } from "vitest";
import { CRNCYSTR, CURRENCY_SYMBOL, FRAC_DIGITS, MON_GROUPING, moneyLayout } from "./index.ts";

test.each([
  ["C", ["", "-", "127", ""]],
  ["en_US.UTF-8", ["$", "-$", "2", "3;3"]],
  ["de_DE.UTF-8", ["€", "+€", "2", "3;3"]],
  ["de_DE", ["EUR", "+EUR", "2", "3;3"]],
])("the items of %s", (locale, values) => {
  expect(
    [CURRENCY_SYMBOL, CRNCYSTR, FRAC_DIGITS, MON_GROUPING].map((item) => nl_langinfo(item, locale)),
  ).toEqual(values);
});

test("localeconv cannot be changed", () => {
  expect(localeconv("C").int_n_sign_posn).toBe(CHAR_MAX);
  expect(() => localeconv("de_DE").mon_grouping.push(1)).toThrow(TypeError);
});

test.each([
  [{ locale: "C", negative: true }, "-", ""],
  [{ locale: "de_DE.UTF-8", negative: true }, "-", " €"],
  [{ locale: "de_DE.UTF-8", symbol: false }, "", ""],
  [{ locale: "en_US.UTF-8", international: true }, "USD ", ""],
  [{ locale: "en_US.UTF-8", negative: true, signPosition: 0 }, "($", ")"],
])("%j puts %j before the digits and %j after", (options, prefix, suffix) => {
  expect(moneyLayout(options)).toEqual({ prefix, suffix });
});
