import { strcoll } from "@loc/collate";
import {
  findCategory,
  LC_COLLATE,
  LC_CTYPE,
  LC_MONETARY,
  LC_TIME,
  newlocaleFrom,
  registerCategory,
} from "@loc/core";
import { iswalpha, towupper, wcwidth } from "@loc/ctype";
import { expect, test } from "vitest";
import { diffLocales, glibcLocale } from "../index.ts";

const between = (from, to, name, ...categories) =>
  diffLocales(glibcLocale(from, name), glibcLocale(to, name), categories.length ? { categories } : {});

/** A locale with some members of one category changed. */
function edited(name, category, members, codeset = "UTF-8") {
  const entry = { values: { ...findCategory(category).data(name), ...members } };
  const locale = { name: "own", codeset, read: () => entry };
  return newlocaleFrom([{ name: "test", names: () => ["own"], find: () => locale }], "own");
}

test("a locale is the same as itself, by any name", () => {
  expect(diffLocales("de-DE", glibcLocale("2.36", "de_DE.utf8"))).toEqual([]);
});

test("changed values", () => {
  expect(between("2.36", "2.41", "bg_BG.UTF-8", LC_MONETARY)).toEqual([
    { category: LC_MONETARY, keyword: "int_curr_symbol", from: "BGN ", to: "EUR " },
    { category: LC_MONETARY, keyword: "currency_symbol", from: "лв.", to: "€" },
    { category: LC_MONETARY, keyword: "mon_grouping", from: [3, 3], to: [3] },
  ]);
});

test("two spellings of no grouping are one value", () => {
  expect(between("2.36", "2.41", "aa_ER", "LC_NUMERIC")).toEqual([]);
});

test("a text that changes only where the codeset approximates it", () => {
  const other = edited("de_DE", LC_TIME, { wide: { d_fmt: "%d’%m" } });
  expect(diffLocales("de_DE", other, { categories: [LC_TIME] })).toEqual([
    { category: LC_TIME, keyword: "d_fmt", from: "%d.%m.%Y", to: "%d’%m" },
  ]);
});

test.each([
  ["alpha", iswalpha],
  ["toupper", towupper],
  ["width", wcwidth],
])("the count and the example of %s are those of all code points", (keyword, ask) => {
  const [from, to] = ["2.31", "2.43"].map((release) => glibcLocale(release, "de_DE.UTF-8"));
  const changed = [];
  for (let point = 0; point < 0x110000; point++) if (ask(point, from) !== ask(point, to)) changed.push(point);
  const first = String.fromCodePoint(changed[0]);
  expect(diffLocales(from, to)).toContainEqual({
    category: LC_CTYPE,
    keyword,
    from: ask(first, from),
    to: ask(first, to),
    example: [first],
    count: changed.length,
  });
});

test("the codeset, named classes and maps, output digits and transliteration", () => {
  const keywords = (from, to) =>
    diffLocales(from, to, { categories: [LC_CTYPE] }).map(({ keyword }) => keyword);
  expect(keywords("de_DE.UTF-8", "de_DE")).toEqual(["charmap", "width", "translit"]);
  expect(keywords("en_US.UTF-8", "ja_JP.UTF-8")).toEqual(expect.arrayContaining(["jhira", "tojkata"]));
  expect(keywords("en_US.UTF-8", "fa_IR")).toEqual(expect.arrayContaining(["outdigit", "to_inpunct"]));
});

test.each([
  ["2.31", "2.36", "sv_SE.UTF-8"],
  ["2.31", "2.36", "C.UTF-8"],
  ["2.31", "2.36", "ko_KR.UTF-8"],
  ["2.41", "2.36", "th_TH"],
])("from %s to %s, the order of %s changes once, with an example", (from, to, name) => {
  const [{ example, ...rest }, ...others] = between(from, to, name, LC_COLLATE);
  const [before, after] = [from, to].map((release) => strcoll(...example, glibcLocale(release, name)));
  expect([rest, others, before + after]).toEqual([
    { category: LC_COLLATE, keyword: "order", from: before, to: after },
    [],
    0,
  ]);
});

test("characters that a codeset lacks do not count", () => {
  expect(between("2.31", "2.36", "ko_KR.EUC-KR", LC_COLLATE)).toEqual([]);
  expect(diffLocales("de_DE", "de_DE.UTF-8", { categories: [LC_COLLATE] })).toEqual([]);
});

test("code point order is the same with any codeset, and differs from a table", () => {
  const order = (from, to) => diffLocales(from, to, { categories: [LC_COLLATE] }).length;
  expect([order("C", "C.UTF-8"), order("C", "en_US.UTF-8"), order("en_US.UTF-8", "C")]).toEqual([0, 1, 1]);
});

test("a plugin's category, whatever its data", () => {
  const plugin = registerCategory({ name: "LC_UNITS", c: { length: "m", sizes: new Map([["a", 1]]) } });
  plugin.provide(({ territory }) => ({
    length: territory === "US" ? "ft" : "m",
    sizes: new Map([["a", 1]]),
  }));
  expect(diffLocales("en_GB.UTF-8", "en_US.UTF-8").filter(({ category }) => category === "LC_UNITS")).toEqual(
    [{ category: "LC_UNITS", keyword: "length", from: "m", to: "ft" }],
  );
});

test.each([
  [["C", undefined]],
  [["C", "C", { categories: "LC_TIME" }]],
  [["C", "C", { categories: ["LC_ALL"] }]],
  [["C", "C", ["LC_TIME"]]],
])("the arguments %j are EINVAL", (args) =>
  expect(() => diffLocales(...args)).toThrow(expect.objectContaining({ code: "EINVAL" })),
);
