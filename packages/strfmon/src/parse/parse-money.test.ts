import { availableLocales, localeconv, newlocale } from "@loc/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseMoney, strfmon_l } from "../index.ts";

test.each([
  ["de_DE.UTF-8", "-1.234,50 €", "-1234.50"],
  ["de_DE.UTF-8", "€1234,5", "1234.5"],
  ["de_DE.UTF-8", "12 EUR−", "-12"],
  ["fr_FR.UTF-8", "1 234,50\u00a0€", "1234.50"],
  ["en_US.UTF-8", " ($1,234.50) ", "-1234.50"],
  ["en_US.UTF-8", "USD -.5", "-0.5"],
  ["en_US.UTF-8", "-$0.00", "0.00"],
  ["es_MX.UTF-8", "$5,000.00", "5000.00"],
  ["es_MX.UTF-8", "$1,234,567", "1234567"],
  ["de_AT.UTF-8", "€ 1.234,50", "1234.50"],
  ["de_DE.UTF-8", "1 234 €", "1234"],
  ["de_DE.UTF-8", "5,– €", "5"],
  ["en_US.UTF-8", "$5,000", "5000"],
  ["en_US.UTF-8", "1'234.50", "1234.50"],
  ["zh_CN.UTF-8", "¥12.00", "12.00"],
  ["ja_JP.UTF-8", "¥１２００", "1200"],
  ["he_IL.UTF-8", "\u2067\u200e-12.00\u00a0\u200f₪\u2069", "-12.00"],
  ["mr_IN", "₹१,२३४,५६७.९०", "1234567.90"],
  ["uk_UA.UTF-8", "1 234,50 ₴", "1234.50"],
])("%s reads %j as %s", (locale, text, decimal) => {
  expect(parseMoney(text, locale)).toBe(decimal);
});

test.each(["", "$", "€5", "5 EUR", "$5$", "--5", "(5", "5)", "(-5)", "1,50", "1.234,50", "1e3", "5 5"])(
  "%j is no amount in en_US",
  (text) => {
    expect(() => parseMoney(text, "en_US.UTF-8")).toThrow(
      expect.objectContaining({ code: "EINVAL", offset: expect.any(Number) }),
    );
  },
);

test.each([
  ["es_MX.UTF-8", "$5,000", '"," could be a decimal point or separate thousands. Write 5000 or 5.00'],
  ["de_AT.UTF-8", "€ 1.234", "Write 1234 or 1,2340"],
  ["es_ES.UTF-8", "1'459 €", "could be a decimal point"],
  ["lo_LA", "₭5.000", "could be a decimal point"],
  ["de_DE.UTF-8", "5,- €", "could be a sign"],
  ["pa_PK", "Rs.500", "could end the symbol"],
])("%s has two readings of %j", (locale, text, reason) => {
  expect(() => parseMoney(text, locale)).toThrow(reason);
});

test("what Intl prints never reads as another value, in any locale", () => {
  const options = fc.record(
    {
      currencyDisplay: fc.constantFrom("symbol", "code"),
      currencySign: fc.constantFrom("standard", "accounting"),
      digits: fc.constantFrom(undefined, 0, 2, 3),
    },
    { noNullPrototype: true },
  );
  const wholes = fc.array(fc.integer({ min: -(10 ** 9), max: 10 ** 9 }), { maxLength: 3 });
  const locales = availableLocales()
    .map((name) => [name, newlocale(name).toLanguageTag(), localeconv(name).int_curr_symbol.slice(0, 3)])
    .filter(([, tag, currency]) => currency && Intl.NumberFormat.supportedLocalesOf(tag).length);
  expect(locales.length).toBeGreaterThan(300);
  fc.assert(
    fc.property(options, wholes, ({ digits, ...display }, more) => {
      for (const [name, tag, currency] of locales) {
        const places = { minimumFractionDigits: digits, maximumFractionDigits: digits };
        const intl = new Intl.NumberFormat(tag, { style: "currency", currency, ...display, ...places });
        const scale = 10 ** intl.resolvedOptions().maximumFractionDigits;
        for (const units of [5, 5000, -12_345, 999_999, ...more]) {
          const text = intl.format(units / scale);
          let read;
          try {
            read = Number(parseMoney(text, name));
          } catch (error) {
            // Only a lone separator before three digits may be refused.
            read = /could be a decimal point/.test(error.message) && scale !== 100 ? units / scale : error;
          }
          if (read !== units / scale) throw new Error(`${name} reads ${text} as ${read}`);
        }
      }
    }),
    { numRuns: 8, examples: [[{ currencyDisplay: "symbol" }, []]] },
  );
});

test("what is printed reads back exactly, in every locale", () => {
  const formats = fc.constantFrom("%.3n", "%.3i", "%(#12.3n", "%!^.3i", "%=*-40#9.3i");
  fc.assert(
    fc.property(
      fc.constantFrom(...availableLocales()),
      formats,
      fc.oneof(fc.bigInt(-999n, 999n), fc.bigInt(-(10n ** 25n), 10n ** 25n)),
      (locale, format, whole) => {
        expect(parseMoney(strfmon_l(locale, format, `${whole}.050`), locale)).toBe(`${whole}.050`);
      },
    ),
    { numRuns: 3000 },
  );
});
