import { strfmon_l } from "@loc/strfmon";
import { expect, test } from "vitest";
import { glibcLocale, useGlibc } from "./bare.ts";

test("a category that is not loaded names its import, and works after it", async () => {
  useGlibc("2.41");
  const price = () => strfmon_l("bg_BG.UTF-8", "%n", 5);
  expect(price).toThrow('import "@loc/releases/data/2.41-monetary";');
  await import("./generated/data/2.41-monetary.ts");
  expect(price).toThrow('import "@loc/releases/data/2.41-numeric";');
  await import("./generated/data/2.41-numeric.ts");
  expect(price()).toBe("5,00 €");
  expect(() => strfmon_l(glibcLocale("2.43", "de_DE"), "%n", 5)).toThrow("@loc/releases/data/2.43-");
  expect(strfmon_l(glibcLocale("2.36", "bg_BG.UTF-8"), "%n", 5)).toBe("5,00 лв.");
});

test("a category's package may come last, and lazily", async () => {
  await import("./generated/data/2.41.ts");
  const { loadLocale, strcoll } = await import("@loc/collate/lazy");
  const thai = glibcLocale("2.41", "th_TH.UTF-8");
  expect(() => strcoll("A", "a", thai)).toThrow('import "@loc/collate/locales/en_US";');
  await loadLocale(thai);
  expect(strcoll("A", "a", thai)).toBe(1);
});
