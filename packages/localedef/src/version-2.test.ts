import { readFileSync } from "node:fs";
import { sortByLocale, sortKey } from "@loc/collate";
import { bundledSource, defineLocale, nl_langinfo, registerSource } from "@loc/core";
import {
  _NL_CTYPE_OUTDIGIT5_MB,
  iswctype,
  toLower,
  toUpper,
  towctrans,
  transliterate,
  wcswidth,
} from "@loc/ctype";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";

// Users have files like these. Never change them: every release must read them as these tests do.
const read = (name: string) =>
  JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), "utf8"));

/** Makes each bundled name mean the C locale, as a host or another release might change it. */
function hideBundled(standsForBundled: boolean) {
  const find = (name: string) =>
    bundledSource.find(name) && { name, codeset: "UTF-8", read: () => ({ copy: "C" }) };
  onTestFinished(registerSource({ name: "other", names: () => [], find, standsForBundled }));
}

describe.each([
  ["alone", () => {}],
  ["with another source of locales", () => hideBundled(false)],
  ["with another release", () => hideBundled(true)],
])("a version 2 definition over the bundled tables, %s,", (_, prepare) => {
  const locale = "tailored";

  test("keeps its characters", () => {
    prepare();
    defineLocale(locale, read("version-2"));
    expect([iswctype("ä", "vowel", locale), iswctype("ж", "alpha", locale)]).toEqual([true, true]);
    expect([toUpper("äж", locale), towctrans("a", "next", locale), wcswidth("a漢", locale)]).toEqual([
      "ÄЖ",
      "b",
      3,
    ]);
    expect([transliterate("ä☃☄漢", locale), nl_langinfo(_NL_CTYPE_OUTDIGIT5_MB, locale)]).toEqual([
      "aesnowman?",
      "٥",
    ]);
  });

  test("keeps its order and its sort keys", () => {
    prepare();
    defineLocale(locale, read("version-2"));
    expect(sortByLocale(["b", "z", "Ä", "a"], { locale })).toEqual(["a", "Ä", "z", "b"]);
    expect(Buffer.from(sortKey("Zäz-1", locale)).toString("hex")).toBe(
      "420f11060130320c04013306019f3c263b0f2801",
    );
  });
});

test("one with whole tables keeps its characters", () => {
  defineLocale("whole", read("version-2-whole"));
  expect([toLower("ABÄĀ", "whole"), transliterate("äöß\u0301ü", "whole")]).toEqual(["aBäā", "aeoe[]"]);
  expect([iswctype("ж", "alpha", "whole"), wcswidth("a漢", "whole"), wcswidth("ö", "whole")]).toEqual([
    false,
    3,
    -1,
  ]);
});

const withRules = (changes: object) => {
  const definition = read("version-2");
  Object.assign(definition.categories.LC_CTYPE.rules, changes);
  return definition;
};

test.each([
  { base: "xx_XX" },
  { classes: { alpha: [] } },
  { maps: { toupper: [97, 97, -98], tolower: [] } },
  { widths: [5, 9, 1, 7, 8, 1] },
  { outdigits: "012" },
  { translit: { a: "b" } },
  { ignored: [1, 2, 0] },
  { extra: 1 },
])("damaged rules are refused when they are defined: %j", (changes) => {
  expect(() => defineLocale("damaged", withRules(changes))).toThrow(
    `"${Object.keys(changes)[0]}" in the rules`,
  );
});

test("any JSON in any member is refused, or else works", () => {
  const member = fc.constantFrom(...Object.keys(withRules({}).categories.LC_CTYPE.rules));
  const property = fc.property(member, fc.jsonValue({ maxDepth: 2 }), (name, value) => {
    try {
      defineLocale("damaged", withRules({ [name]: value }));
    } catch (error) {
      return error.code === "EINVAL";
    }
    return toUpper("ä", "damaged") === "Ä";
  });
  fc.assert(property);
});
