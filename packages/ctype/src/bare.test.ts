import { registerSource } from "@loc/core";
import { expect, test } from "vitest";
import { iswalpha, mbstowcs, toUpper } from "./bare.ts";

test("a codeset's module is enough to convert in a bundled locale", async () => {
  await import("./generated/codesets/GB18030.ts");
  expect(mbstowcs(Uint8Array.of(0xd6, 0xd0), "zh_CN.GB18030")).toBe("中");
});

test("locales arrive with their modules, in any order of imports", async () => {
  expect(iswalpha("ä", "C")).toBe(false);
  expect(() => toUpper("i", "tr_TR.UTF-8")).toThrow('import "@loc/ctype/locales/tr_TR";');

  await import("./generated/locales/tr_TR.ts");
  expect([toUpper("i", "tr_TR.UTF-8"), toUpper("i", "tr_TR")]).toEqual(["İ", "İ"]);
  expect(() => toUpper("i", "de_DE@euro")).toThrow('import "@loc/ctype/locales/de_DE@euro";');

  await import("./index.ts");
  await import("./generated/locales/de_DE.ts");
  expect([toUpper("i", "de_DE@euro"), toUpper("i", "tr_TR")]).toEqual(["I", "İ"]);
});

test("only multibyte codesets need a module", async () => {
  const bytes = Uint8Array.of(0xc6, 0xfc);
  expect(mbstowcs(bytes, "ru_RU.KOI8-R")).toBe("фЭ");
  expect(() => mbstowcs(bytes, "ja_JP.EUC-JP")).toThrow('import "@loc/ctype/codesets/EUC-JP";');
  await import("./generated/codesets/EUC-JP.ts");
  expect(mbstowcs(bytes, "ja_JP.EUC-JP")).toBe("日");
});

test("a source's locale in another codeset converts once that is imported", async () => {
  const find = (name) => ({ ja_XX: { name, codeset: "WINDOWS-31J", read: () => undefined } })[name];
  registerSource({ name: "test", names: () => ["ja_XX"], find });
  const bytes = Uint8Array.of(0x93, 0xfa);
  expect(() => mbstowcs(bytes, "ja_XX")).toThrow('import "@loc/ctype/codesets";');
  await import("./generated/codesets/CP932.ts");
  expect(mbstowcs(bytes, "ja_XX")).toBe("日");
});
