import { categoryNames, defineLocale, localeconv } from "@loc/core";
import { sortByLocale } from "@loc/collate";
import { iswalpha, iswctype, toUpper, transliterate, wcswidth } from "@loc/ctype";
import "@loc/gnu";
import { rpmatch } from "@loc/messages";
import "@loc/monetary";
import "@loc/numeric";
import { strftime } from "@loc/time";
import { expect, test } from "vitest";
import { compileLocale } from "./index.ts";
import "./sources.ts";

const section = (category: string, lines: string) => `${category}\n${lines}\nEND ${category}\n`;
const translit = (lines: string) => `translit_start\n${lines}\ntranslit_end`;

function define(source: string, options = {}) {
  const json = JSON.stringify(compileLocale(source, options));
  defineLocale("own", JSON.parse(json));
  return json;
}

test('copy "i18n" works in every category', () => {
  define(categoryNames()
    .map((name) => section(name, 'copy "i18n"'))
    .join(""));
  expect(strftime("%c %b", 0, { locale: "own", timeZone: "UTC" })).toBe("1970-01-01 00:00:00 01");
  expect(localeconv("own")).toMatchObject({ decimal_point: ",", int_curr_symbol: "XDR " });
  expect([rpmatch("+", "own"), rpmatch("y", "own"), iswalpha("ж", "own")]).toEqual([1, -1, true]);
  expect(sortByLocale(["b", "Ä", "a"], { locale: "own" })).toEqual(["a", "Ä", "b"]);
});

test("the translit files can be included", () => {
  define(section("LC_CTYPE", translit('include "translit_combining";""\ninclude "translit_neutral";""')));
  expect(transliterate("é Ａ ©", "own")).toBe("e A (C)");
});

test("additions to a bundled locale make a small definition", () => {
  const json = define(section("LC_CTYPE", `copy "ja_JP"\nclass "vowel"; a;e\n${translit('<U263A> ":)"')}`));
  expect([iswctype("あ", "jhira", "own"), iswctype("e", "vowel", "own"), toUpper("ж", "own")]).toEqual([
    true,
    true,
    "Ж",
  ]);
  expect(json.length).toBeLessThan(1000);
});

test("a copy's own rule stays, with a warning, and an included one does not", () => {
  const warnings = [];
  const onWarning = ({ line, message }) => line > 1 && warnings.push(message);
  define(section("LC_CTYPE", `copy "de_DE"\n${translit('<U00E4> "a"')}`), { onWarning });
  expect([transliterate("äö", "own"), warnings]).toEqual([
    "aeoe",
    [expect.stringContaining('include "de_DE"')],
  ]);
  define(section("LC_CTYPE", `copy "i18n"\n${translit('include "de_DE";""\n<U00E4> "a"')}`));
  expect(transliterate("äö", "own")).toBe("aoe");
});

test("in a legacy codeset, widths and replacements are that codeset's", () => {
  define(section("LC_CTYPE", 'copy "de_DE"\nclass "vowel"; a'), { codeset: "ISO-8859-1" });
  const text = "Größe € Ǆ ʱ Ω 漢";
  expect([transliterate(text, "own"), wcswidth("ä", "own"), wcswidth("€", "own")]).toEqual([
    transliterate(text, "de_DE"),
    1,
    -1,
  ]);
});

test("a name that glibc lacks too is an error", () => {
  expect(() => compileLocale(section("LC_PAPER", 'copy "de_XX"'))).toThrow('there is no locale "de_XX"');
  expect(() => compileLocale(section("LC_CTYPE", translit('include "translit_x";""')))).toThrow(
    'Line 3, column 1: there is no source "translit_x"',
  );
});
