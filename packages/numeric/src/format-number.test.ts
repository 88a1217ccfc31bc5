import { newlocale } from "@loc/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { formatNumber, groupDigits } from "./index.ts";

const invalid = expect.objectContaining({ code: "EINVAL" });

test.each([
  [0.125, 2, "0.12"],
  [0.375, 2, "0.38"],
  [1.005, 2, "1.00"],
  ["1.005", 2, "1.00"],
  ["1.015", 2, "1.02"],
  ["1.00500000000000000000001", 2, "1.01"],
  ["0.5", 0, "0"],
  ["0.005", 1, "0.0"],
  ["0.06", 1, "0.1"],
  ["-999.995", 2, "-1,000.00"],
  [0.1, 20, "0.10000000000000000555"],
  [1e23, 0, "99,999,999,999,999,991,611,392"],
  [12345678901234567890123n, 1, "12,345,678,901,234,567,890,123.0"],
  [0.1, undefined, "0.1"],
  [1e21, undefined, "1,000,000,000,000,000,000,000"],
  [-1.5e-7, undefined, "-0.00000015"],
  ["+001234.50", undefined, "1,234.50"],
  ["0.00", undefined, "0.00"],
  ["0e5", undefined, "0"],
])("%s to %s places is %s", (value, fractionDigits, text) => {
  expect(formatNumber(value, { locale: "en_US.UTF-8", fractionDigits })).toBe(text);
});

test("it follows the locale, and can leave the groups out", () => {
  expect(formatNumber(12345678.9, { locale: "en_IN" })).toBe("1,23,45,678.9");
  expect(formatNumber(1234.5, { locale: "de_DE", grouping: false })).toBe("1234,5");
  expect(formatNumber(1234.5)).toBe("1234.5");
});

test("a decimal string rounds as integer division does", () => {
  fc.assert(
    fc.property(fc.bigInt(0n, 10n ** 30n), fc.integer({ min: 1, max: 4 }), (n, dropped) => {
      const unit = 10n ** BigInt(dropped);
      const [quotient, twiceRest] = [n / unit, (n % unit) * 2n];
      const rounded = twiceRest > unit || (twiceRest === unit && quotient % 2n) ? quotient + 1n : quotient;
      expect(formatNumber(`${n}e-${dropped}`, { fractionDigits: 0 })).toBe(String(rounded));
    }),
    { numRuns: 2000 },
  );
});

test.each([NaN, Infinity, "", ".", "1,5", " 1", "0x10", null, undefined, {}, [1]])(
  "%o is no amount",
  (value) => {
    expect(() => formatNumber(value)).toThrow(invalid);
    expect(() => formatNumber(value, { fractionDigits: 2 })).toThrow(invalid);
  },
);

test.each(["de_DE", newlocale("de_DE"), 2, null])(
  "%o in place of the options is refused, not ignored",
  (options) => {
    expect(() => formatNumber(1, options)).toThrow(invalid);
  },
);

test("sizes past the limits are refused", () => {
  for (const fractionDigits of [-1, 1.5, 65536, "2"])
    expect(() => formatNumber(1, { fractionDigits })).toThrow(invalid);
  expect(() => formatNumber("1e999999999")).toThrow(expect.objectContaining({ code: "ERANGE" }));
});

test.each([
  ["4;3;2", "12,34,56,78,765,4321"],
  ["3", "123,456,787,654,321"],
  ["3;2;-1", "1234567876,54,321"],
  [[3, -1, 2], "123456787654,321"],
  [[3, 127], "123456787654,321"],
  ["", "123456787654321"],
  ["-1", "123456787654321"],
  [[], "123456787654321"],
])("the grouping %j gives %s", (grouping, text) => {
  expect(groupDigits("123456787654321", grouping, ",")).toBe(text);
});

test.each(["x", "3,2", [1.5], [-2], null])("%j is no grouping", (grouping) => {
  expect(() => groupDigits("1", grouping, ",")).toThrow(invalid);
});
