import { LocaleError, withLocale } from "@loc/core";
import { nl_langinfo } from "@loc/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ctype } from "../category.ts";
import * as loc from "../index.ts";
import { valueAt } from "../steps.ts";
import { largeLookup } from "./lookup.ts";
import { mapText } from "./map-text.ts";

const EN = "en_US.UTF-8";
const TR = "tr_TR.UTF-8";
const CLASSES = "alnum alpha blank cntrl digit graph lower print punct space upper xdigit".split(" ");

const point = fc.oneof(
  fc.nat(0x52f),
  fc.nat(0x1ffff),
  fc.nat(0x10ffff),
  fc.integer({ min: 0xd7ff, max: 0xe000 }),
);
const textOf = (points: fc.Arbitrary<number>) =>
  fc.array(points, { maxLength: 80, size: "max" }).map((list) => String.fromCodePoint(...list));
const text = fc.oneof(textOf(point), textOf(fc.nat(0x7f)));
const locale = fc.constantFrom("C", EN, TR, "de_DE", "ja_JP.EUC-JP");

describe("classes", () => {
  test.each([
    ["a", "C", "alnum alpha graph lower print xdigit"],
    ["ä", "C", ""],
    ["ä", EN, "alnum alpha graph lower print"],
    ["٣", EN, "alnum alpha graph print"],
    ["\u00a0", EN, "graph print punct"],
    ["\u2003", EN, "blank print space"],
    ["\n", EN, "cntrl space"],
    ["😀", EN, "graph print punct"],
    ["\ud800", EN, ""],
  ])("of %j in %s", (character, name, expected) => {
    expect(CLASSES.filter((c) => loc[`isw${c}`](character, name)).join(" ")).toBe(expected);
    expect(CLASSES.filter((c) => loc.iswctype(character.codePointAt(0), c, name)).join(" ")).toBe(expected);
  });

  test("a named class is empty where only other locales have it", () => {
    expect(["あ", "ア"].map((c) => loc.iswctype(c, "jhira", "ja_JP.UTF-8"))).toEqual([true, false]);
    expect(loc.iswctype("あ", "jhira", EN)).toBe(false);
  });

  test.each(["alpah", "__proto__", ""])("the name %j is refused", (name) => {
    expect(() => loc.iswctype("a", name, EN)).toThrow(/Unknown character class .* has upper, lower/);
  });

  test("the current locale counts by default", () => {
    expect([loc.iswalpha("ä"), withLocale(EN, () => loc.iswalpha("ä"))]).toEqual([false, true]);
  });

  test.each([-1, 1.5, NaN, 0x110000, "", "ab", "😀a", null, undefined, 97n, ["a"]])(
    "%s is no character",
    (bad) => {
      for (const ask of [loc.iswalpha, loc.towupper, loc.wcwidth])
        expect(() => ask(bad)).toThrow(LocaleError);
    },
  );
});

describe("case", () => {
  test("a character keeps its kind", () => {
    expect([loc.towupper("ä", EN), loc.towupper(0xe4, EN), loc.towlower("𐐀", EN)]).toEqual(["Ä", 0xc4, "𐐨"]);
  });

  test("follows the locale, a character at a time", () => {
    expect([loc.toUpper("iı", TR), loc.toLower("Iİ", TR), loc.toLower("Iİ", EN)]).toEqual(["İI", "ıi", "ii"]);
    expect([loc.toUpper("straße ﬁ", EN), loc.toLower("ΟΔΟΣ", EN), loc.toUpper("äb", "C")]).toEqual([
      "STRAßE ﬁ",
      "οδοσ",
      "äB",
    ]);
  });

  test.each(["C", EN, TR])("the engine's shortcut is right for each letter in %s", (name) => {
    const letters = Array.from({ length: 0x600 }, (_, i) => String.fromCharCode(i));
    const [big, small] = ["A".repeat(30), "a".repeat(30)];
    expect(letters.filter((c) => loc.toUpper(big + c, name) !== big + loc.towupper(c, name))).toEqual([]);
    expect(letters.filter((c) => loc.toLower(small + c, name) !== small + loc.towlower(c, name))).toEqual([]);
  });

  test("the path for words agrees with the plain one, at each length", () => {
    const unit = fc.integer({ min: 1, max: 0x2200 }).map((code) => String.fromCharCode(code));
    const property = fc.property(fc.string({ unit, minLength: 26, maxLength: 26 }), locale, (text, name) => {
      const lookup = largeLookup(ctype.data(name).upper);
      for (let length = 0; length <= text.length; length++)
        expect(loc.toUpper(text.slice(0, length), name)).toBe(mapText(lookup, text.slice(0, length)));
    });
    fc.assert(property);
  });

  test("named maps and digits are glibc's", () => {
    const JA = "ja_JP.UTF-8";
    expect([loc.towctrans("あ", "tojkata", JA), loc.towctrans(0x30a2, "tojhira", JA)]).toEqual([
      "ア",
      0x3042,
    ]);
    expect([loc.towctrans("ǆ", "totitle", EN), loc.towctrans("i", "toupper", TR)]).toEqual(["ǅ", "İ"]);
    expect([loc.towctrans("5", "to_inpunct", "fa_IR"), loc.towctrans("あ", "tojkata", EN)]).toEqual([
      "۵",
      "あ",
    ]);
    expect(() => loc.towctrans("a", "__proto__", EN)).toThrow("This locale has toupper, tolower, totitle.");
    expect(["fa_IR", "C"].map((name) => nl_langinfo(loc._NL_CTYPE_OUTDIGIT5_MB, name))).toEqual(["۵", "5"]);
  });
});

test("widths", () => {
  expect(["a", "漢", "😀", "\u0301", "\0", "\n", "\ud800"].map((c) => loc.wcwidth(c, EN))).toEqual([
    1, 2, 2, 0, 0, -1, -1,
  ]);
  expect([loc.wcwidth("ä", "C"), loc.wcwidth("€", "de_DE"), loc.wcwidth("€", "de_DE@euro")]).toEqual([
    -1, -1, 1,
  ]);
  expect(["", "e\u0301漢😀", "a\tb"].map((text) => loc.wcswidth(text, EN))).toEqual([0, 5, -1]);
});

test("the functions of a text agree with those of a character", () => {
  fc.assert(
    fc.property(text, locale, (text, name) => {
      const widths = Array.from(text, (c) => loc.wcwidth(c, name));
      expect(loc.wcswidth(text, name)).toBe(widths.includes(-1) ? -1 : widths.reduce((a, b) => a + b, 0));
      expect(loc.toUpper(text, name)).toBe(Array.from(text, (c) => loc.towupper(c, name)).join(""));
      expect(loc.toLower(text, name)).toBe(Array.from(text, (c) => loc.towlower(c, name)).join(""));
    }),
  );
});

test("the lookup tables agree with the steps", () => {
  const property = fc.property(point, locale, (point, name) => {
    const { classes, upper, width } = ctype.data(name);
    expect([loc.iswpunct(point, name), loc.towupper(point, name), loc.wcwidth(point, name)]).toEqual([
      valueAt(classes.get("punct"), point) === 1,
      point + valueAt(upper, point),
      valueAt(width, point),
    ]);
  });
  fc.assert(property, { numRuns: 1000 });
});

test("a text must be a string", () => {
  for (const ask of [loc.toUpper, loc.toLower, loc.wcswidth, loc.transliterate, loc.wcstombs])
    expect(() => ask(5)).toThrow("Pass a string as the text, not 5.");
});
