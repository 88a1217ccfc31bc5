import { newlocale } from "@loc/core";
import { expect, test } from "vitest";
import { loadLocale, mbstowcs, toUpper } from "./lazy.ts";

test("only the locale that was asked for is loaded", async () => {
  await loadLocale("tr");
  expect(toUpper("i", "tr_TR.UTF-8")).toBe("İ");
  expect(() => toUpper("i", "de_DE.UTF-8")).toThrow("is not loaded");
});

test("a multibyte codeset comes with its locale, and not with the twin in UTF-8", async () => {
  const decode = () => mbstowcs(Uint8Array.of(0xa4, 0xa2), "ja_JP.EUC-JP");
  await loadLocale("ja_JP.UTF-8");
  expect(decode).toThrow("codesets/EUC-JP");
  await loadLocale(newlocale("ja_JP.eucjp"));
  expect(decode()).toBe("あ");
});
