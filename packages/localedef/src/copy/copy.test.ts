import { mkdirSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { defineLocale } from "@loc/core";
import "@loc/gnu";
import { afterAll, expect, test } from "vitest";
import { compileLocale } from "../index.ts";

const root = mkdtempSync(join(tmpdir(), "loc-copy-"));
const folder = join(root, "sources");
afterAll(() => rmSync(root, { recursive: true }));

const copying = (name: string, category = "LC_PAPER") => `${category}\ncopy "${name}"\nEND ${category}\n`;
const compileCopy = (name: string, category = "LC_PAPER", options = {}) =>
  compileLocale(copying(name, category), { paths: [folder], ...options }).categories[category];

const SMALL = "comment_char %\nLC_PAPER\nheight 2 % mm\nwidth 1\nEND LC_PAPER\n";
const RULES = "LC_COLLATE\norder_start forward\n<U0062>\n<U0061>\norder_end\nEND LC_COLLATE\n";
const SOURCES = {
  "../outside": SMALL,
  fr_CA: SMALL + RULES,
  relay: copying("fr_CA") + copying("fr_CA", "LC_COLLATE") + copying("de_DE", "LC_NAME"),
  broken: "\nLC_PAPER\nheight 0\nEND LC_PAPER\n",
  hen: copying("egg"),
  egg: copying("hen"),
  ...Object.fromEntries(Array.from({ length: 110 }, (_, i) => [`link${i}`, copying(`link${i + 1}`)])),
};
mkdirSync(folder);
for (const [name, text] of Object.entries(SOURCES)) writeFileSync(join(folder, name), text);

test.each([
  ["de_DE", "LC_MONETARY", "de_DE.UTF-8"],
  ["de_DE.utf8", "LC_MONETARY", "de_DE.UTF-8"],
  ["de_DE@euro", "LC_MONETARY", "de_DE.UTF-8"],
  ["nl_BE@euro", "LC_MONETARY", "nl_BE@euro"],
  ["sr_RS@latin", "LC_TIME", "sr_RS@latin"],
  ["POSIX", "LC_TIME", "C"],
  ["C", "LC_CTYPE", "C.UTF-8"],
  ["iso14651_t1", "LC_COLLATE", "en_US.UTF-8"],
  ["i18n", "LC_PAPER", "C"],
])("copy %j in %s is the bundled %s", (name, category, copy) => {
  expect(compileCopy(name, category)).toEqual({ copy });
});

test("a locale in a legacy codeset copies the one in that codeset, if there is one", () => {
  const options = { codeset: "iso88591" };
  expect(compileLocale(copying("C"), options).codeset).toBe("ISO-8859-1");
  expect(["de_DE", "ru_RU"].map((name) => compileCopy(name, "LC_TIME", options).copy)).toEqual([
    "de_DE",
    "ru_RU.UTF-8",
  ]);
});

test("a private locale can be copied", () => {
  defineLocale("mine", compileLocale(SMALL));
  expect(compileCopy("mine")).toEqual({ copy: "mine" });
});

test("a source in a folder comes first, and its values go into the definition", () => {
  expect(compileCopy("relay")).toEqual({ values: { height: 2, width: 1 } });
  expect(compileCopy("relay", "LC_NAME")).toEqual({ copy: "de_DE.UTF-8" });
  expect(compileCopy("relay", "LC_COLLATE")).toEqual(compileLocale(RULES).categories.LC_COLLATE);
});

test("a source that copies its own name means the locale that it hides", () => {
  const file = join(folder, "it_IT");
  writeFileSync(file, copying("it_IT"));
  expect(compileCopy("it_IT", "LC_PAPER", { file })).toEqual({ copy: "it_IT.UTF-8" });
});

test("with onlyPaths, a source that the folders lack is an error", () => {
  expect(() => compileCopy("relay", "LC_NAME", { onlyPaths: true })).toThrow('there is no source "de_DE"');
  expect(compileCopy("POSIX", "LC_NAME", { onlyPaths: true })).toEqual({ copy: "C" });
});

test("an edit shows at once, though size and time stay, and a result is its caller's own", () => {
  const file = join(folder, "edited");
  const compile = (digit: string) => {
    writeFileSync(file, `LC_CTYPE\ntranslit_start\n<U00E4> "${digit}"\ntranslit_end\nEND LC_CTYPE`);
    utimesSync(file, 1, 1);
    return compileCopy("including", "LC_CTYPE").rules.translit;
  };
  writeFileSync(
    join(folder, "including"),
    'LC_CTYPE\ntranslit_start\ninclude "edited";""\ntranslit_end\nEND LC_CTYPE',
  );
  compile("1").ä.push("changed");
  expect([compile("1"), compile("2")]).toEqual([{ ä: ["1"] }, { ä: ["2"] }]);
});

test.each([
  ["sr_RS@latn", "LC_PAPER", 'Line 2, column 1: there is no source "sr_RS@latn"'],
  ["../outside", "LC_PAPER", "there is no source"],
  ["i18n", "LC_TIME", 'import "@loc/localedef/sources"'],
  ["relay", "LC_TIME", 'the source "relay" has no LC_TIME'],
  ["broken", "LC_PAPER", "broken:3:1: height in LC_PAPER must be"],
  ["hen", "LC_PAPER", "egg:2:1: LC_PAPER is copied without end: hen, egg, hen"],
  ["link0", "LC_PAPER", "copied without end"],
])("copy %j in %s is refused", (name, category, message) => {
  expect(() => compileCopy(name, category)).toThrow(message);
});

test("a folder that is missing is an error", () => {
  expect(() => compileCopy("de_DE", "LC_PAPER", { paths: [join(root, "none")] })).toThrow(
    expect.objectContaining({ code: "ENOENT", file: join(root, "none") }),
  );
});
