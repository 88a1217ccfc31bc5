import { availableLocales, newlocale, withLocale } from "@loc/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createMoneyFormatter, strfmon, strfmon_l, strfmonInto } from "./index.ts";

const US = "en_US.UTF-8";

test.each([
  ["@%n@%n@%n@", "@$123.45@-$567.89@$12,345.68@"],
  ["@%=*11n@%=*11n@%=*11n@", "@    $123.45@   -$567.89@ $12,345.68@"],
  ["@%=*11#5n@%=*11#5n@%=*11#5n@", "@ $***123.45@-$***567.89@ $12,345.68@"],
  ["@%=0(16#5.3i@%=0(16#5.3i@%=0(16#5.3i@", "@ USD 000123.450 @(USD 000567.890)@ USD 12,345.678 @"],
])("the manual's example %s", (format, text) => {
  expect(strfmon_l(US, format, 123.45, -567.89, 12345.678)).toBe(text);
});

test.each([
  ["%n", 1003.998, "$1,004.00"],
  ["%n", 0.125, "$0.12"],
  ["%n", -0, "$0.00"],
  ["%n", "-0.00", "$0.00"],
  ["%n", -0.001, "-$0.00"],
  ["%Ln", "-12345678901234567890.125", "-$12,345,678,901,234,567,890.12"],
  ["%.0n 5%%", 10n ** 20n, "$100,000,000,000,000,000,000 5%"],
  ["%(#5n", 123.45, " $   123.45 "],
  ["%(#5n", -123.45, "($   123.45)"],
  ["%=😀-9#3n|", 1, " $😀😀1.00 |"],
])("%s of %s is %j", (format, amount, text) => {
  expect(strfmon_l(US, format, amount)).toBe(text);
});

test("widths count code points, or glibc's bytes on request", () => {
  const locale = "de_DE.UTF-8";
  expect(createMoneyFormatter("%9n", { locale })(1.5)).toBe("   1,50 €");
  expect(createMoneyFormatter("%9n", { locale, padding: "glibc" })(1.5)).toBe(" 1,50 €");
  expect(createMoneyFormatter("%(#5n", { locale: US, padding: "glibc" })(123.45)).toBe(" $   123.45");
  expect(() => createMoneyFormatter("%n", { padding: "bytes" })).toThrow("padding");
  expect(() => createMoneyFormatter("%n", locale)).toThrow("options");
});

test("with no decimal point for money, that of LC_NUMERIC serves", () => {
  expect(strfmon_l(newlocale({ LC_NUMERIC: "de_DE" }), "%n", -1234.5)).toBe("-1234,50");
});

test("a formatter keeps the locale in which it was made", () => {
  const format = withLocale(US, () => createMoneyFormatter("%n"));
  expect([format(1), strfmon("%n", 1)]).toEqual(["$1.00", "1.00"]);
});

test("#n gives amounts that fit one length, in every locale", () => {
  const amounts = fc.array(
    fc.integer({ min: -9e8, max: 9e8 }).map((cents) => cents / 100),
    { minLength: 2 },
  );
  fc.assert(
    fc.property(
      fc.constantFrom(...availableLocales()),
      fc.constantFrom("%#7n", "%(#7i", "%!#7n", "%^+#7i"),
      amounts,
      (locale, format, all) => {
        expect(new Set(all.map((amount) => [...strfmon_l(locale, format, amount)].length)).size).toBe(1);
      },
    ),
    { numRuns: 1000 },
  );
});

test.each([
  ["a %", [1], 2],
  ["%+(n", [1], 0],
  ["%5%", [1], 0],
  ["%#n", [1], 0],
  ["%65536n", [1], 0],
  ["%n %n", [1], 3],
  ["%n %n", [1, NaN], 3],
  ["%n", [-Infinity], 0],
  ["%n", ["1,5"], 0],
  ["%n", [null], 0],
])("%s of %o throws at %i", (format, amounts, offset) => {
  expect(() => strfmon(format, ...amounts)).toThrow(expect.objectContaining({ code: "EINVAL", offset }));
});

test("strfmonInto writes UTF-8 and a NUL, or nothing", () => {
  withLocale("de_DE.UTF-8", () => {
    const [exact, short] = [Buffer.alloc(9, "x"), Buffer.alloc(8, "x")];
    expect([strfmonInto(exact, "%n", 1.5), exact.toString()]).toEqual([8, "1,50 €\0"]);
    expect(() => strfmonInto(short, "%n", 1.5)).toThrow(expect.objectContaining({ code: "E2BIG" }));
    expect(short.toString()).toBe("xxxxxxxx");
  });
});

test.each([
  ["%65535n".repeat(8193), 1],
  ["%#65535n".repeat(8193), 1],
  ["%n".repeat(5_000_000), 1],
  ["%n".repeat(300), "9".repeat(1_000_000)],
])("format %# is too large, or prints too much", (format, amount) => {
  expect(() => strfmon(format, ...Array(8193).fill(amount))).toThrow(
    expect.objectContaining({ code: "E2BIG" }),
  );
});
