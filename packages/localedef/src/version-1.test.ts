import { readFileSync } from "node:fs";
import { sortByLocale } from "@loc/collate";
import { categoryNames, defineLocale, findCategory, localeconv, newlocale } from "@loc/core";
import { toUpper } from "@loc/ctype";
import "@loc/gnu";
import "@loc/messages";
import { formatNumber } from "@loc/numeric";
import { strfmon_l } from "@loc/strfmon";
import { strftime } from "@loc/time";
import { expect, test } from "vitest";

// Users have files like this one. Never change it: every release must read it as these tests do.
const stored = JSON.parse(readFileSync(new URL("fixtures/version-1.json", import.meta.url), "utf8"));
const locale = "espana-castellano";
defineLocale(locale, stored);

test("a version 1 definition keeps every value", () => {
  expect(Object.keys(stored.categories).sort()).toEqual(categoryNames().sort());
  for (const [category, { values = {} }] of Object.entries(stored.categories))
    expect(findCategory(category).data(locale)).toMatchObject(values);
});

test("and its values keep their meaning", () => {
  expect(strftime("%c; %x; %EY", 0, { locale, timeZone: "UTC" })).toBe(
    "jueves, 1 de enero de 1970; 01/01/1970; 2008 Era hispánica",
  );
  expect([formatNumber(123456789.5, { locale }), strfmon_l(locale, "%n", 5000)]).toEqual([
    "1234.56.789,5",
    "5000 ₧",
  ]);
  expect(localeconv(locale)).toMatchObject({ grouping: [3, 2, -1], mon_grouping: [], n_sign_posn: 127 });
  expect(sortByLocale(["o", "ña", "nz"], { locale }).map((word) => toUpper(word, locale))).toEqual([
    "NZ",
    "ÑA",
    "O",
  ]);
});

test("the manual's user gets Spanish dates with US dollars", () => {
  const mixed = newlocale({ LANG: locale, LC_MONETARY: "en_US.UTF-8" });
  expect(strftime("%B", 0, { locale: mixed, timeZone: "UTC" })).toBe("enero");
  expect(strfmon_l(mixed, "%n", 1234.5)).toBe("$1,234.50");
});
