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

test("a release's edition of GB18030 never gives way to 2.36's", async () => {
  const { loadLocale, mbstowcs } = await import("@loc/ctype/lazy");
  await Promise.all([import("@loc/ctype/codesets/GB18030"), import("./generated/data/2.43-ctype.ts")]);
  const read = (release) => mbstowcs(Uint8Array.of(0xfe, 0x51), glibcLocale(release, "zh_CN.GB18030"));
  expect(read("2.36")).toBe("\u{20087}");
  expect(() => read("2.43")).toThrow(/^zh_CN.GB18030 of glibc 2.43 .* import "@loc.ctype.locales.zh_CN";/);
  await loadLocale(glibcLocale("2.43", "zh_CN.GB18030"));
  expect(read("2.43")).toBe("\ue816");
});

test("a category's package may come last, and lazily", async () => {
  await import("./generated/data/2.41.ts");
  const { loadLocale, strcoll } = await import("@loc/collate/lazy");
  const thai = glibcLocale("2.41", "th_TH.UTF-8");
  expect(() => strcoll("A", "a", thai)).toThrow('import "@loc/collate/locales/en_US";');
  await loadLocale(thai);
  expect(strcoll("A", "a", thai)).toBe(1);
});
