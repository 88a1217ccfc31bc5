import { availableLocales } from "@loc/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { formatNumber, parseNumber, sprintf_l, strtod } from "../index.ts";

test.each([
  ["de_DE.UTF-8", "1.234,5", 1234.5],
  ["de_DE.UTF-8", " −1234,5\n", -1234.5],
  ["de_DE.UTF-8", "+,5e−2", 0.005],
  ["fr_FR.UTF-8", "1 234,5", 1234.5],
  ["fr_FR.UTF-8", "1\u00a0234\u202f567 ", 1234567],
  ["de_CH.UTF-8", "1'234.5", 1234.5],
  ["en_IN", "1,23,456.", 123456],
  ["en_US.UTF-8", "001,234", 1234],
])("%s reads %j as %d", (locale, text, value) => {
  expect(parseNumber(text, locale)).toBe(value);
});

test.each([
  ["de_DE.UTF-8", "1.5", 1],
  ["de_DE.UTF-8", "0.123", 1],
  ["de_DE.UTF-8", "1234.567", 4],
  ["de_DE.UTF-8", "1.234.56", 5],
  ["de_DE.UTF-8", "1,234.5", 5],
  ["de_DE.UTF-8", ".234", 0],
  ["de_DE.UTF-8", "1..234", 1],
  ["en_IN", "123,456", 3],
  ["fr_FR.UTF-8", "12 34", 2],
  ["C", "1,234", 1],
])("%s names the misplaced separator in %j", (locale, text, offset) => {
  expect(() => parseNumber(text, locale)).toThrow(
    expect.objectContaining({ code: "EINVAL", offset, message: expect.stringContaining("misplaced") }),
  );
});

test.each(["", "-", ".", "abc", "1 kg", "--1", "0x10", "1e", "NaN", 5])("%j is no number", (text) => {
  expect(() => parseNumber(text)).toThrow(expect.objectContaining({ code: "EINVAL" }));
});

test("too large a number is ERANGE, where strtod gives an infinity", () => {
  expect(() => parseNumber("1e999")).toThrow(expect.objectContaining({ code: "ERANGE" }));
  expect(strtod("-1e999x")).toEqual({ value: -Infinity, end: 6 });
});

test("what is printed reads back, in every locale", () => {
  const values = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer().map((n) => n / 100),
  );
  fc.assert(
    fc.property(fc.constantFrom(...availableLocales()), values, (locale, value) => {
      expect(parseNumber(formatNumber(value, { locale }), locale)).toBe(value);
      expect(strtod(sprintf_l(locale, "%.17g", value), locale).value).toBe(value);
    }),
    { numRuns: 3000 },
  );
});
