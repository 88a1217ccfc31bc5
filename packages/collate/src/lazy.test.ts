import { expect, test } from "vitest";
import { loadLocale, sortByLocale } from "./lazy.ts";

const sorted = (locale) => sortByLocale(["z", "ö", "a"], { locale }).join("");

test("only the locale that was asked for is loaded", async () => {
  await loadLocale("sv");
  expect(sorted("sv_SE.UTF-8")).toBe("azö");
  expect(() => sorted("de_DE.UTF-8")).toThrow("is not loaded");
  await loadLocale({ LANG: "sv_SE.UTF-8", LC_COLLATE: "de_DE.UTF-8" });
  expect(sorted("de_DE.UTF-8")).toBe("aöz");
});
