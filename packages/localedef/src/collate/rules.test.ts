import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { sortByLocale, sortKey, strcoll } from "@loc/collate";
import { defineLocale } from "@loc/core";
import { expect, onTestFinished, test } from "vitest";
import { compileLocale } from "../index.ts";
import "../sources.ts";

const section = (rules) => `LC_COLLATE\n${rules.replaceAll(" | ", "\n")}\nEND LC_COLLATE\n`;

function define(rules, options) {
  const definition = compileLocale(section(rules), options);
  defineLocale("mine", JSON.parse(JSON.stringify(definition)));
  return definition;
}

/** Words in order, with `<` or `=` between them. */
function orderOf(expected) {
  const words = sortByLocale(expected.split(/ [<=] /), { locale: "mine" });
  return words
    .map((word, i) => (i ? ` ${strcoll(words[i - 1], word, "mine") ? "<" : "="} ` : "") + word)
    .join("");
}

const OFFICE =
  'copy "iso14651_t1" | collating-symbol <after-a> | reorder-after <AFTER-A> | <after-a> | reorder-after <U0061> | ' +
  "<U007A> <after-a>;<BASE>;<MIN>;<U007A> | reorder-end";

// The orders are those of `strcoll` after glibc 2.36's `localedef`.
const AS_IN_GLIBC = [
  ["order_start forward | <U0063> | <U0061> | <U0062> | order_end", "c < cb < a < b"],
  ["order_start backward | <U0061> | <U0062> | order_end", "aa < ba < ab < bb"],
  ["order_start forward | <U002D> IGNORE | <U0061> | <U0062> | order_end", "-ab = a-b = ab < b"],
  [
    "order_start forward;forward,position | <U002D> IGNORE;<U002D> | <U0061> <U0061>;IGNORE | order_end",
    "aa < -aa < a-a < aa-",
  ],
  ['order_start forward | <U0073> | <U0074> | <U00DF> "<U0073><U0073>" | order_end', "s < ss = ß < st"],
  [
    'collating-element <ch> from "ch" | order_start forward | <U0063> | <U0068> | <ch> | <U0069> | order_end',
    "c < ci < h < ch < i",
  ],
  [
    "collating-symbol <A09>..<A0B> | symbol-equivalence <low> <A0A> | <A0A> | <A09> | order_start forward | " +
      "<U0061> <A09> | <U0062> <low> | order_end",
    "b < a",
  ],
  ["order_start forward | <U007A> | <U0061> | .. | <U0079> | order_end", "z < a < j < k < y"],
  ["order_start forward | <U007A> | <U0061> | ... <U007A> | <U0079> | order_end", "b = x = z < a < y"],
  ["order_start forward | <U0041> | <U0038> | .... | <U0040> | order_end", "9 < @"],
  // Each byte of an undefined character weighs as the least character, wherever UNDEFINED stands.
  ["order_start forward | <U0062> | <U0061> | <U0063> | UNDEFINED | order_end", "b < a = x < aa = é < c"],
  // U+03A2 is unassigned. Of the characters with one first byte, the last run's first counts as the least.
  ["order_start forward | <U0391> | .. | <U03A9> | order_end", "Ρ < Σ < \u03a2 = ΣΣ < Τ"],
  [
    "define UP | order_start forward | ifdef UP | <U0061> | <U0062> | else | <U0062> | <U0061> | endif | order_end",
    "a < b",
  ],
  [
    "script <A> | script <B> | order_start <A>;forward | <U0061> | order_end | order_start <B>;forward | <U0062> | " +
      "<U0063> | order_end | reorder-sections-after <A> | <B> backward | reorder-sections-end",
    "a < cb < bc",
  ],
  ["codepoint_collation", "B < a < é"],
  [OFFICE, "a < A < z < b < Z"],
  [
    'copy "sv_SE" | reorder-after <U0076> | <U0077> <S0076>;<VRNT1>;<MIN>;<U0077> | reorder-end',
    "wa < vb < z < å",
  ],
  ['copy "de_DE" | reorder-after <RES-1> | <CAP> | reorder-end', "A < a < Ä < ä < B"],
  ['copy "ja_JP" | reorder-after <U0041> | <U3042> | reorder-end', "A < あ < B < a"],
  ['define DIACRIT_BACKWARD | copy "iso14651_t1"', "cote < côte < coté < côté"],
  ['copy "am_ET" | copy "es_ES"', "nz < ña < o"],
  ['copy "iso14651_t1" | reorder-after <S0039> | <S0061> | .. | <S0063> | reorder-end', "a < c < b"],
];

// glibc refuses these, or drops lines silently. The orders are as POSIX describes them.
const BEYOND_GLIBC = [
  ["order_start | <b> | <space> | a | <ä> | order_end", "b < \u0020 < a < ä"],
  ['order_start forward;forward | s | t | ß "ss"; | order_end', "ss < ß < st"],
  ["order_start forward;forward | a | b | A a | c ;b | order_end", "a < A < b < c"],
  ["order_start | <U007A> | <U0061> | ... | <U0062> | <U0063> | order_end", "z < a < b < c"],
  ["order_start | <U0061> <U0063> | ... | <U0079> | <U0030> | order_end", "b < a = c < 0"],
  [
    "order_start | ... | <U0061> | <U0063> | <U0062> | <U0079> | ... | order_end",
    "0 < a < c < b < z < é < 😀",
  ],
  [
    "order_start | a | .. | z | order_end | reorder-after m | m | c | reorder-end | reorder-after z | a | reorder-end",
    "b < m < c < z < a",
  ],
  [
    "define A | order_start | ifdef A | ifndef A | a | elifdef A | b | else | c | endif | endif | a | c | order_end",
    "b < a < c",
  ],
  ['copy "i18n" | reorder-after <RES-1> | <CAP> | reorder-end', "A < a < B"],
  ['copy "de_DE.UTF-8" | reorder-after <RES-1> | <CAP> | reorder-end', "A < a < B"],
];

test.each([...AS_IN_GLIBC, ...BEYOND_GLIBC])("%s gives %s", (rules, expected) => {
  define(rules);
  expect(orderOf(expected)).toBe(expected);
});

test("reads comments, continued lines and escapes, with any punctuation", () => {
  const rules = `collating-symbol <a/>b> % see http://example.org/
order_start forward; % first /
  forward
<a/>b>
<U0063> "<a/>b>/
<a/>b>";/
  IGNORE % \udce4
<U0062>%
order_end`;
  const text = `comment_char %\nescape_char /\n${section(rules)}`;
  const bytes = Uint8Array.from(text.replaceAll("\n", "\r\n"), (character) => character.charCodeAt(0));
  defineLocale("mine", compileLocale(bytes));
  expect(orderOf("c < b")).toBe("c < b");
});

test.each(["iso14651_t1", "sv_SE", "ja_JP", "zh_CN"])("a tailoring of %s is small", (name) => {
  const definition = define(`copy "${name}" | reorder-after <U0061> | <U007A> | reorder-end`);
  expect(definition.version).toBe(2);
  expect(JSON.stringify(definition).length).toBeLessThan(2000);
});

test.each([
  ["sv_SE", "sv_SE.UTF-8", "UTF-8"],
  ["th_TH", "th_TH.UTF-8", "UTF-8"],
  ["cmn_TW", "cmn_TW", "UTF-8"],
  ["de_DE", "de_DE", "ISO-8859-1"],
])("the rules of %s give the sort keys of %s", (source, locale, codeset) => {
  define(`copy "${source}" | define NOTHING`, { codeset });
  for (const text of ["Åsa-1", "เกา", "中\u{2b840}\u{2b820}", "😀\u0378"])
    expect(sortKey(text, "mine")).toEqual(sortKey(text, locale));
});

test("a folder's file means its own rules, as they are now, and so does the charmap beside it", () => {
  const root = mkdtempSync(join(tmpdir(), "loc-order-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const paths = [join(root, "locales")];
  for (const name of ["locales", "charmaps"]) mkdirSync(join(root, name));
  // Large enough to be remembered, and compiled often enough.
  const write = (letters) =>
    writeFileSync(
      join(paths[0], "iso14651_t1"),
      section(`#${"-".repeat(200_000)} | order_start | ${letters} | order_end`),
    );
  function expectOrder(rules, expected) {
    for (let i = 0; i < 3; i++) {
      define(`copy "en_US"${rules}`, { paths });
      expect(orderOf(expected)).toBe(expected);
    }
  }
  write("c | b | a");
  expectOrder(" | reorder-after a | c | reorder-end", "b < a < c");
  expectOrder(" | define NOTHING", "c < b < a");
  write("b | c | a");
  expectOrder(" | define NOTHING", "b < c < a");
  writeFileSync(join(root, "charmaps/UTF-8"), "CHARMAP\n<U0061> /x61\n<U0063> /x63\nEND CHARMAP\n");
  expectOrder(" | define NOTHING", "c < a = b");
});
