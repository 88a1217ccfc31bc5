import { availableLocales } from "@loc/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseMoney, strfmon_l } from "./index.ts";

test.each([
  ["de_DE.UTF-8", "-1.234,50 €", "-1234.50"],
  ["de_DE.UTF-8", "€1234,5", "1234.5"],
  ["de_DE.UTF-8", "12 EUR−", "-12"],
  ["fr_FR.UTF-8", "1 234,50\u00a0€", "1234.50"],
  ["en_US.UTF-8", " ($1,234.50) ", "-1234.50"],
  ["en_US.UTF-8", "USD -.5", "-0.5"],
  ["en_US.UTF-8", "-$0.00", "0.00"],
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

test("what is printed reads back exactly, in every locale", () => {
  const formats = fc.constantFrom("%.3n", "%.3i", "%(#12.3n", "%!^.3i", "%=*-40#9.3i");
  fc.assert(
    fc.property(
      fc.constantFrom(...availableLocales()),
      formats,
      fc.bigInt(-(10n ** 25n), 10n ** 25n),
      (locale, format, whole) => {
        expect(parseMoney(strfmon_l(locale, format, `${whole}.050`), locale)).toBe(`${whole}.050`);
      },
    ),
    { numRuns: 3000 },
  );
});
