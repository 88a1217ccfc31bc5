import { CODESET, defineLocale, nl_langinfo } from "@loc/core";
import { wcstombs, wcswidth } from "@loc/ctype";
import { expect, test } from "vitest";
import { compileLocale } from "./index.ts";
import "./sources.ts";

const SOURCE = 'LC_CTYPE\ncopy "de_DE"\nclass "vowel"; a\nEND LC_CTYPE\n';

function define(name, codeset) {
  defineLocale(name, JSON.parse(JSON.stringify(compileLocale(SOURCE, { codeset }))));
}

test("a codeset that no bundled locale has names the imports that it needs", async () => {
  expect(() => define("dos", "cp852")).toThrow('import "@loc/localedef/charmaps";');
  await import("./charmaps.ts");
  define("dos", "cp852");
  expect(nl_langinfo(CODESET, "dos")).toBe("IBM852");
  expect([wcswidth("Łódź╬", "dos"), wcswidth("€", "dos")]).toEqual([5, -1]);
  expect(() => wcstombs("Ł", "dos")).toThrow('import "@loc/ctype/codesets";');
  await import("@loc/ctype/codesets");
  expect([...wcstombs("Ł", "dos")]).toEqual([0x9d]);
});

test.each([
  ["latin1", "ISO-8859-1"],
  ["sjis", "SHIFT_JIS"],
  ["CP932", "WINDOWS-31J"],
  ["SAMI-WS2", "WIN-SAMI-2"],
  ["VISCII", "VISCII"],
  ["ASCII", "ANSI_X3.4-1968"],
])("%s is %s", (given, codeset) => {
  define(`in-${given}`, given);
  expect([nl_langinfo(CODESET, `in-${given}`), ...wcstombs("a", `in-${given}`)]).toEqual([codeset, 0x61]);
});

test.each(["IBM037", "UTF-16", "UTF-7", "ISO-2022-JP", "DIN_66003"])("no locale can have %s", (codeset) => {
  expect(() => compileLocale(SOURCE, { codeset })).toThrow("no locale can have");
});
