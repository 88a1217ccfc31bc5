import fc from "fast-check";
import { expect, test } from "vitest";
import { printDigits } from "./print-digits.ts";
import { tunePrinter } from "./tune-printer.ts";

const amounts = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.double({ noNaN: true, min: -1e15, max: 1e15 }),
  fc
    .tuple(fc.maxSafeNat(), fc.nat(15), fc.nat(9))
    .map(([n, size, places]) => Number(`${n % 10 ** size}5e-${places}`)),
  fc.integer().map((n) => n / 64),
  fc.nat(16).map((size) => 10 ** size - 0.005),
);

test("the tuned printer equals the plain one", () => {
  const printers = [[], [3], [3, 2], [4, -1]].flatMap((grouping) =>
    [0, 1, 2, 3, 4, 8, 14, 15].map((places) => {
      const plain = (amount) =>
        `12😀${printDigits(amount, { decimal_point: "٫", thousands_sep: "1", grouping }, places)}`;
      return [plain, tunePrinter(plain, places)];
    }),
  );
  const agree = (amount) => printers.every(([plain, tuned]) => tuned(amount) === plain(amount));
  fc.assert(fc.property(amounts, agree), { numRuns: 3000 });
  expect([0, -0, 0.49999999999999994, 999999999999999.5].every(agree)).toBe(true);
});
