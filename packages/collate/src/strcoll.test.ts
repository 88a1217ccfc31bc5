import { LC_ALL, newlocale, setlocale, withLocale } from "@loc/core";
import { afterEach, expect, test } from "vitest";
import { createCollator, sortByLocale, sortKey, strcoll, strxfrm } from "./index.ts";

afterEach(() => void setlocale(LC_ALL, "C"));

// Each list is in the order of glibc 2.36's strcoll.
test.each([
  ["punctuation and case", "en_US.UTF-8", "|\x01|10|9|_a|a|A|a b|a-b|a_b|ab|aB|Ab|b|B"],
  ["accents and expansions", "de_DE.UTF-8", "apfel|Apfel|Äpfel|Arm|Masse|Maße|Mast|Zebra"],
  ["letters after z", "sv_SE.UTF-8", "Anna|Zorn|Åsa|Ängel|Örn"],
  ["a legacy codeset", "sv_SE", "Anna|Zorn|Åsa|Ängel|Örn"],
  ["a doubled letter", "da_DK.UTF-8", "Abild|Zealand|Ærø|Aarhus"],
  ["a contraction", "cs_CZ.UTF-8", "cukr|čaj|hrad|chata|idea"],
  ["the longest contraction", "hu_HU.UTF-8", "cukor|csak|dob|dzéta|dzsem"],
  ["forward accents", "fr_FR.UTF-8", "cote|coté|côte|côté"],
  ["backward accents", "fr_CA.UTF-8", "cote|côte|coté|côté"],
  ["leading vowels", "th_TH.UTF-8", "กา|เก|แก|ขา"],
  ["pinyin", "zh_CN.UTF-8", "啊|北|文|中"],
  ["a single level", "ja_JP.UTF-8", "Z|a|あ|ア|亜|一"],
  ["undefined characters", "en_US.UTF-8", "한|\u{10fffd}|한글|가a|a|中"],
  ["code points, not UTF-16", "C.UTF-8", "B|a|é|\uffff|😀"],
  ["code points", "C", "B|a|é|\uffff|😀"],
  // glibc's strxfrm has each of these the other way round.
  ["a backward run before a forward element", "en_US.UTF-8", "1½.a|11²a"],
  ["a backward run after an ignored element", "en_US.UTF-8", "中1.|--中1"],
  ["a backward run of letters", "fr_CA.UTF-8", "eéα中|éeα中"],
])("%s in %s", (_, locale, list) => {
  const texts = list.split("|");
  texts.forEach((a, i) =>
    texts.forEach((b, j) => {
      const order = Math.sign(i - j);
      expect(strcoll(a, b, locale), `${a} ${b}`).toBe(order);
      expect(Buffer.compare(sortKey(a, locale), sortKey(b, locale)), `${a} ${b}`).toBe(order);
    }),
  );
  expect(sortByLocale(texts.toReversed(), { locale })).toEqual(texts);
});

test("undefined characters of one length in UTF-8 tie, as in glibc", () => {
  expect(strcoll("한", "글", "en_US.UTF-8")).toBe(0);
  expect(strxfrm("한", "en_US.UTF-8")).toBe(strxfrm("글", "en_US.UTF-8"));
  expect(strcoll("한", "글", "ko_KR.UTF-8")).toBe(1);
});

test("NUL and a lone surrogate are each one undefined byte", () => {
  expect(strcoll("a\0b", "a\ud800b", "en_US.UTF-8")).toBe(0);
  expect(strcoll("\udc80\udc80\udc80", "한", "en_US.UTF-8")).toBe(0);
  expect(strcoll("a\0b", "a\0c", "en_US.UTF-8")).toBe(-1);
});

test("a locale in a legacy codeset orders the characters that its codeset lacks", () => {
  expect(sortByLocale(["Mainz", "Łódź", "Kiel"], { locale: "de_DE" })).toEqual(["Kiel", "Łódź", "Mainz"]);
});

test("the current locale's LC_COLLATE is the default, and a collator keeps it", () => {
  expect(strcoll("a", "B")).toBe(1);
  const swedish = withLocale(newlocale({ LANG: "de_DE.UTF-8", LC_COLLATE: "sv_SE.UTF-8" }), createCollator);
  setlocale(LC_ALL, "de_DE.UTF-8");
  expect([strcoll("ä", "z"), swedish("ä", "z")]).toEqual([-1, 1]);
});

test("long texts that differ only at the last level", () => {
  const tail = "12-34.5 aa ß한".repeat(80_000);
  const [a, b] = [`\x01${tail}`, `\x02${tail}`];
  expect(strcoll(a, b, "da_DK.UTF-8")).toBe(-1);
  expect(strxfrm(a, "da_DK.UTF-8") < strxfrm(b, "da_DK.UTF-8")).toBe(true);
  expect(strcoll("b", "a", "da_DK.UTF-8")).toBe(1);
});

test.each([
  [() => strcoll(1 as never, "a"), "first text to compare, not 1"],
  [() => createCollator("de_DE.UTF-8")("a", null as never), "second text to compare, not null"],
  [() => strxfrm(undefined as never), "not undefined"],
  [() => sortKey([] as never), "not a value of type object"],
  [() => strcoll("a", "b", 7 as never), "Pass a Locale"],
])("a wrong type is refused: %#", (call, message) => {
  expect(call).toThrow(
    expect.objectContaining({ code: "EINVAL", message: expect.stringContaining(message) }),
  );
});
