import { availableLocales, localeconv } from "@loc/core";
import { expect, test } from "vitest";
import { createMoneyFormatter, strfmon_l } from "./index.ts";

const print = (locale, currency, format = "%n") =>
  createMoneyFormatter(format, { locale: `${locale}.UTF-8`, currency })(25);

test.each([
  ["fr_FR", "USD", "25,00 $"],
  ["fr_FR", "usd", "25,00 $"],
  ["en_US", "EUR", "€25.00"],
  ["de_DE", "JPY", "25 ￥"],
  ["ja_JP", "GBP", "£25.00"],
  ["en_GB", "INR", "₹25.00"],
  ["en_US", "USD", "$25.00"],
  ["de_DE", { code: "BTC", symbol: "₿", digits: 8 }, "25,00000000 ₿"],
])("in %s, 25 of %j is %s", (locale, currency, text) => {
  expect(print(locale, currency)).toBe(text);
});

test.each([
  ["fr_CA", "USD", "25,00 USD"],
  ["en_CA", "USD", "USD25.00"],
  ["en_US", "CAD", "CAD 25.00"],
  ["en_HK", "USD", "USD25.00"],
  ["da_DK", "SEK", "SEK 25,00"],
  ["zh_CN", "JPY", "JPY25"],
  ["en_US", { code: "XTS", symbol: "$", digits: 0 }, "XTS 25"],
])("in %s, the symbol of %j gives way to its code", (locale, currency, text) => {
  expect([print(locale, currency), print(locale, currency, "%i")]).toEqual([text, text]);
});

test("a locale's own currency changes nothing, and each of glibc's is known everywhere", () => {
  for (const locale of availableLocales()) {
    const currency = localeconv(locale).int_curr_symbol.slice(0, 3);
    if (!currency) continue;
    const format = "%n %(#6i";
    expect(createMoneyFormatter(format, { locale, currency })(-1234.5, 6)).toBe(
      strfmon_l(locale, format, -1234.5, 6),
    );
    expect(createMoneyFormatter("%i", { currency })(1)).toContain(currency);
  }
});

test.each(["XTS", "US", "", "__proto__", null, 840, { code: "USD" }, { code: "A", symbol: "a", digits: -1 }])(
  "%j is refused, with the object form",
  (currency) => {
    expect(() => print("en_US", currency)).toThrow(/\{ code: .*symbol: .*digits: /);
  },
);
