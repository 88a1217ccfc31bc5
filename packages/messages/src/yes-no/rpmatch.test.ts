import { defineLocale, nl_langinfo, withLocale } from "@loc/core";
import { expect, test } from "vitest";
import { rpmatch, YESSTR } from "../index.ts";

function define(name, yesexpr) {
  const categories = { LC_MESSAGES: { values: { yesexpr, noexpr: "^n" } } };
  defineLocale(name, { format: "loc-locale", version: 1, codeset: "UTF-8", categories });
}

test.each([
  ["C", "yes", 1],
  ["C", "ja", -1],
  ["C", "", -1],
  ["de_DE.UTF-8", "ja", 1],
  ["de_DE.UTF-8", "Nein", 0],
  ["ja_JP.UTF-8", "いいえ", 0],
  ["uk_UA.UTF-8", "так", 1],
  ["uk_UA.UTF-8", "також", -1],
])("in %s, %j is %d", (locale, answer, meaning) => {
  expect([rpmatch(answer, locale), withLocale(locale, () => rpmatch(answer))]).toEqual([meaning, meaning]);
});

test("a private locale's expression is POSIX's, not JavaScript's", () => {
  define("xx_XX", String.raw`^[[:space:]]*([[:upper:]]|[]\d])$`);
  expect([" Ä", "]", "\\", "d", "1", "ä"].map((answer) => rpmatch(answer, "xx_XX"))).toEqual([
    1, 1, 1, 1, -1, -1,
  ]);
  expect(nl_langinfo(YESSTR, "xx_XX")).toBe("");
});

test.each(["", "^[y", "(y", "*y", "[[:odd:]]", "[z-a]", "y{2,1}", "y\\", "y".repeat(2000)])(
  "a malformed expression is refused: %#",
  (yesexpr) => {
    expect(() => define("yy_YY", yesexpr)).toThrow(/yesexpr in LC_MESSAGES must/);
  },
);

test("an answer must be a string", () => {
  expect(() => rpmatch(undefined)).toThrow(expect.objectContaining({ code: "EINVAL" }));
});
