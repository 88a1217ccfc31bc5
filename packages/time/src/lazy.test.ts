import { availableLocales, defineLocale, newlocale, withLocale } from "@loc/core";
import { expect, test } from "vitest";
import { loadLocale, strftime } from "./lazy.ts";

const january = (locale) => strftime("%B", 0, { locale, timeZone: "UTC" });

test("only the locale that was asked for is loaded", async () => {
  expect(() => january("de-AT")).toThrow("is not loaded");
  await loadLocale("de-AT");
  expect(january("de-AT")).toBe("Jänner");
  expect(() => january("de-DE")).toThrow("is not loaded");
});

test.each([
  ["an alias", "french", "janvier"],
  ["a modifier", "sr_RS.utf8@latin", "januar"],
  ["a record", { LANG: "ja_JP.UTF-8", LC_TIME: "it_IT.UTF-8" }, "gennaio"],
  ["the C locale", "C", "January"],
])("it takes %s", async (_, spec, month) => {
  await loadLocale(spec);
  expect(january(newlocale(spec))).toBe(month);
});

test("it takes a Locale, and by default the current one", async () => {
  await Promise.all([loadLocale(newlocale("es_ES")), withLocale("nl_NL", () => loadLocale())]);
  expect([january("es_ES"), january("nl_NL")]).toEqual(["enero", "januari"]);
});

test("it follows a private locale's copy", async () => {
  defineLocale("mine", {
    format: "loc-locale",
    version: 1,
    codeset: "UTF-8",
    categories: { LC_TIME: { copy: "fi_FI" } },
  });
  await loadLocale("mine");
  expect(january("mine")).toBe("tammikuu");
});

test("an unknown name rejects", async () => {
  await expect(loadLocale("../xx_YY")).rejects.toMatchObject({ code: "ENOENT" });
});

test("every bundled locale can be loaded", async () => {
  await Promise.all(availableLocales().map((name) => loadLocale(name)));
  expect(availableLocales().filter((name) => !january(name))).toEqual([]);
});
