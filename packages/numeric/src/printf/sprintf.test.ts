import { withLocale } from "@loc/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { formatArguments, sprintf, sprintf_l } from "../index.ts";

test.each([
  ["%2$s %1$s %2$s", ["a", "b"], "b a b"],
  ["%1$*2$.*3$f|", [1.5, -7, 2], "1.50   |"],
  ["100%% %c%c", [0x41, "😀"], "100% A😀"],
  ["%5.2s|%-3s|", ["😀😀😀", "é"], "   😀😀|é  |"],
  ["%s %s %s", [1.5, 2n, null], "1.5 2 (null)"],
  ["%d %d %d %d", [2 ** 40, -(10n ** 20n), "12e2", "0.000"], "1099511627776 -100000000000000000000 1200 0"],
  ["%u %lx %hhd", [-1, -1, 200], "4294967295 ffffffffffffffff -56"],
  ["%f %+E %05g %f", [NaN, Infinity, -Infinity, -0], "nan +INF  -inf -0.000000"],
  ["%.2f %.1e %g", ["2.675", 125n, "0.00001"], "2.68 1.2e+02 1e-05"],
  ["%#g", [999999.9], "1.00000e+06"],
  ["%Id", [12], "12"],
])("%s of %o is %s", (format, args, text) => {
  expect(sprintf(format, ...args)).toBe(text);
});

test("it follows the current locale, or the one given", () => {
  expect(withLocale("de_DE.UTF-8", () => sprintf("%'.2f %.1f", 1234.5, 1234.5))).toBe("1.234,50 1234,5");
  expect(sprintf_l("en_IN", "%'d", 12345678)).toBe("1,23,45,678");
});

test.each([
  ["a %", [], 2, "write %%"],
  ["%n", [1], 0, "one of"],
  ["%d %d", [1], 3, "argument 2 is missing"],
  ["%d", [1.5], 0, "an integer"],
  ["%d", ["0.05"], 0, "an integer"],
  ["%f", ["x"], 0, "a number"],
  ["%c", ["ab"], 0, "one character"],
  ["%s", [undefined], 0, "text"],
  ["%s", [Object.create(null)], 0, "text"],
  ["%s", [[Symbol()]], 0, "text"],
  ["%1$s %s", ["a"], 5, "number all arguments"],
  ["%65536d", [1], 0, "65535"],
  ["%*d", [1e9, 1], 0, "65535"],
])("%s of %o throws at %i", (format, args, offset, message) => {
  expect(() => sprintf(format, ...args)).toThrow(
    expect.objectContaining({ code: "EINVAL", offset, message: expect.stringContaining(message) }),
  );
});

test("any format gives text or a LocaleError", () => {
  const format = fc.string({ unit: fc.constantFrom(..."%%%'-+ 0#*.$129hldxsfegc😀") });
  fc.assert(
    fc.property(
      format,
      fc.array(fc.oneof(fc.double(), fc.integer(), fc.string(), fc.bigInt())),
      (text, args) => {
        try {
          return typeof sprintf(text, ...args) === "string";
        } catch (error) {
          return error.name === "LocaleError";
        }
      },
    ),
    { numRuns: 3000 },
  );
});

// The right values are those of Python's % operator.
test("%(name)s reads a member", () => {
  const values = { who: "Ann", "a b": 3, price: 2.5, "": "x" };
  expect(sprintf_l("C", "%(who)s: %(a b)03d%% %(price)-6.2f|%(who).1s%()s", values)).toBe(
    "Ann: 003% 2.50  |Ax",
  );
  expect(sprintf_l("de_DE.UTF-8", "%(n)'d", { n: 1234 })).toBe("1.234");
});

test.each([
  ["%(toString)s", {}, 'the member "toString" is missing'],
  ["%(__proto__)s", {}, 'the member "__proto__" is missing'],
  ["%(length)d", "text", "must be an object"],
  ["%(n)d", { n: "x" }, 'the member "n" must be an integer'],
  ["%(n)d %s", { n: 1 }, "name all arguments"],
  ["%(n)*d", { n: 1 }, "name all arguments"],
  ["%(n", { n: 1 }, "with one of"],
])("%s of %j is refused", (format, values, message) => {
  expect(() => sprintf_l("C", format, values)).toThrow(message);
});

test("formatArguments lists what a format reads", () => {
  expect(["%s %% %*d", "%2$s %1$'d", "%(n)d"].map(formatArguments)).toEqual([
    [
      { name: 1, conversion: "s" },
      { name: 2, conversion: "*" },
      { name: 3, conversion: "d" },
    ],
    [
      { name: 2, conversion: "s" },
      { name: 1, conversion: "d" },
    ],
    [{ name: "n", conversion: "d" }],
  ]);
});

test.each([
  ["%d".repeat(5_000_000), 1],
  ["%1$d".repeat(65_537), 1],
  ["%1$s".repeat(3), "x".repeat(2 ** 28)],
])("format %# is too large, or prints too much", (format, value) => {
  expect(() => sprintf_l("C", format, value)).toThrow(expect.objectContaining({ code: "E2BIG" }));
});
