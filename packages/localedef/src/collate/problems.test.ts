import { sortKey, strcoll } from "@loc/collate";
import { defineLocale, LocaleError } from "@loc/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compileLocale } from "../index.ts";
import "../sources.ts";

const section = (rules) => `LC_COLLATE\n${rules.replaceAll(" | ", "\n")}\nEND LC_COLLATE\n`;
const within = (lines) => `order_start forward | <U0061> | ${lines} | order_end`;

function errorOf(rules) {
  try {
    compileLocale(section(rules));
  } catch (error) {
    return error;
  }
}

test.each([
  ["", "1, column 1: LC_COLLATE has no order"],
  [within("<U0062> <typo>"), "4, column 9: <typo> is not in the order"],
  [within("<U0062> <U0061>;<U0061>"), "4, column 17: expected the end of the line"],
  [within('<U0062> ""'), "4, column 9: a string has from 1 to 255 weights"],
  [within('<U0062> "<U0061>'), "4, column 9: expected a string with a closing quote"],
  [within('<U0062> "\\x61"'), "4, column 9: this string needs whole names"],
  [within("<\udce4>"), "4, column 2: the text is not valid UTF-8"],
  [within("% a"), "4, column 1: expected a keyword"],
  [within(".. | <U0041>"), "4, column 1: this range runs backward"],
  [within(".."), "4, column 1: .. needs a name before it and after it"],
  [within("else"), "4, column 1: this else has no ifdef"],
  [within("ifndef X"), "4, column 1: this has no endif"],
  ["order_start forward | <U0061>", "2, column 1: this order_start has no end"],
  ["order_start forward,backward | order_end", "2, column 21: this level is forward already"],
  ["order_start <X>;forward | order_end", "2, column 13: <X> is no script"],
  [`script <X> | ${within("order_start <X>;forward;forward")}`, "5, column 25: give a direction for each"],
  [`script <X> | ${within("order_start <X>;position")}`, "5, column 17: a level must have position in all"],
  [`collating-element <x> from "a" | ${within("<x>")}`, "<U0061> and <x> are the same text"],
  [`collating-symbol <x9>..<x1> | ${within("")}`, "2, column 18: <x9>..<x1> is no range"],
  ['copy "de_DE" | <U0061>', "3, column 1: <U0061> is no symbol"],
  ['copy "de_DE" | reorder-after <AFTER-Ä> | reorder-end', "3, column 15: <AFTER-Ä> is not in the order"],
  [
    'copy "xx_XX" | reorder-after <S0061> | <U0062> <S0061> | reorder-end',
    '2, column 1: there is no locale "xx_XX"',
  ],
])("%s is one error", (rules, message) => {
  const error = errorOf(rules);
  expect(error.message).toContain(message);
  expect(error.errors).toHaveLength(1);
});

test("reports all errors, in the order of their lines", () => {
  const { errors, line } = errorOf(within("<U0062> <typo> | nonsense; \\ | more | endif | <U0063> <other>"));
  expect(errors.map((error) => error.line)).toEqual([4, 5, 7, 8]);
  expect(line).toBe(4);
});

test("a private locale has no symbols to build on", () => {
  defineLocale("compiled", compileLocale(section(within(""))));
  expect(errorOf('copy "compiled" | reorder-after a | reorder-end').message).toContain("has no symbols");
});

test.each([
  "collating-symbol <S00000000>..<SFFFFFFFF>",
  "collating-symbol <S000000>....<S999999>",
  `collating-symbol <S${"0".repeat(200)}>..<S${"F".repeat(200)}>`,
  within(".. | <U7FFFFFFF>"),
  within("... | <UFFFFFFFF>"),
  within(`... "${"a".repeat(255)}"`),
])("refuses %s as too large", (rules) => expect(errorOf(rules).code).toBe("E2BIG"));

test.each(["<", '"', " x", ";", "\\", "\\\n", "."])("a line of millions of %j ends in an error", (piece) =>
  expect(errorOf(`order_start forward | ${piece.repeat(3_000_000)}xx`)).toBeInstanceOf(LocaleError),
);

test.each([
  [within("<U0061>"), "4, column 1: <U0061> is in the order already"],
  [`collating-symbol <x> | collating-symbol <x> | ${within("")}`, "3, column 18: <x> is declared already"],
  [within('collating-element <x> from "ab"'), "4, column 1: glibc's localedef would skip this line"],
  [within("<U0378>"), "4, column 1: the charmap lacks <U0378>"],
  [within("<U00E> <U0061>"), "4, column 1: <U00E> is no character"],
  [`${within("")} | reorder-after a | b | .. | z | reorder-end`, "8, column 1: as in glibc, an ellipsis"],
  [`codepoint_collation | ${within("")}`, "the other rules do nothing"],
  ["order_start forward | UNDEFINED | order_end", "all texts tie"],
])("%s gives a warning", (rules, message) => {
  const messages = [];
  defineLocale(
    "warned",
    compileLocale(section(rules), { onWarning: (warning) => messages.push(warning.message) }),
  );
  expect(messages[0]).toContain(message);
  expect(strcoll("a", "aa", "warned")).toBeLessThanOrEqual(0);
});

const SOUND = [
  "script <A> | collating-symbol <S1>..<S3> | symbol-equivalence <T> <S1>",
  'collating-element <ch> from "c<U0068>" | <S1> | <S2> | ifdef X | <S3> | else | define X | endif',
  'order_start <A>;forward;backward,position | <U0061> <T>;"<S2><U0061>" | .. ..;IGNORE | <U0064> | <ch> <S2>',
  "UNDEFINED | order_end | reorder-after <U0062> | <U0061> | reorder-end",
  "reorder-sections-after <A> | <A> backward;position | reorder-sections-end",
]
  .join("\n")
  .split(/(<\w+>|\W)/);

test("a damaged source gives an error with its place, or an order that agrees with its keys", () => {
  const piece = fc.oneof(fc.constantFrom("", ...SOUND), fc.string({ unit: "binary", maxLength: 3 }));
  const edits = fc.array(fc.tuple(fc.nat(SOUND.length - 1), piece), { maxLength: 3 });
  const word = fc.string({ unit: fc.constantFrom(..."abcdhé"), maxLength: 4 });
  let compiled = 0;
  const property = fc.property(edits, word, word, (changes, a, b) => {
    const rules = Object.assign([...SOUND], Object.fromEntries(changes)).join("");
    const error = errorOf(rules);
    if (error) return void expect(error).toMatchObject({ name: "LocaleError", line: expect.any(Number) });
    compiled++;
    defineLocale("fuzzed", JSON.parse(JSON.stringify(compileLocale(section(rules)))));
    expect(Buffer.compare(sortKey(a, "fuzzed"), sortKey(b, "fuzzed"))).toBe(strcoll(a, b, "fuzzed"));
  });
  fc.assert(property, { numRuns: 1000 });
  expect(compiled).toBeGreaterThan(100);
});
