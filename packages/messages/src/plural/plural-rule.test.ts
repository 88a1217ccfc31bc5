import fc from "fast-check";
import { expect, test } from "vitest";
import { toUnsigned } from "./count.ts";
import { readPluralRule } from "./plural-rule.ts";

function fail(problem) {
  throw new SyntaxError(problem);
}
const ruleOf = (source) => readPluralRule(`Plural-Forms: nplurals=10; plural=${source};\n`, fail);

test.each([
  ["n>1", 0, 0],
  ["n - 2 > 5", 1, 1],
  ["7 / 2", 0, 3],
  ["8 - 3 - 2", 0, 3],
  ["1 + 2 * 3", 0, 7],
  ["2 && 4", 0, 1],
  ["!n + 1", 0, 2],
  ["n ? 1 : 0 ? 2 : 3", 0, 3],
  ["n % 10", -1, 5],
  ["n % 10", 2n ** 53n + 1n, 3],
  ["n % 10", 2n ** 64n + 2n, 2],
  ["n", 2.9, 2],
  ["n", 10, 0],
  ["1 + 1 / n", 0, 0],
  ["n == 0 || 1 / n", 0, 1],
])("%s for %s is form %d", (source, count, form) => {
  expect(ruleOf(source)(toUnsigned(count))).toBe(form);
});

test.each([
  ["", /needs n or a number at its end/],
  ["(n", /needs "\)"/],
  ["n ? 1", /needs ":"/],
  ["n = 1", /needs an operator in place of "="/],
  ["-1", /in place of "-"/],
  ["process.exit()", /in place of "p"/],
  [`${"(".repeat(101)}n${")".repeat(101)}`, /nested more than 100 deep/],
  [`${"!".repeat(101)}n`, /nested more than 100 deep/],
  [`${"n?1:".repeat(102)}n`, /nested more than 100 deep/],
  [`${"n+".repeat(100_000)}n`, /too long/],
])("a malformed rule is refused: %#", (source, message) => {
  expect(() => ruleOf(source)).toThrow(message);
});

test("a remembered form is the one that the rule gives", () => {
  const rule = ruleOf("n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2");
  fc.assert(
    fc.property(fc.nat(1100), (n) => rule(n) === rule(BigInt(n))),
    { numRuns: 3000 },
  );
});

test.each([NaN, Infinity, "1", null, undefined, Symbol()])("%s is no count", (count) => {
  expect(() => toUnsigned(count)).toThrow(expect.objectContaining({ code: "EINVAL" }));
});
