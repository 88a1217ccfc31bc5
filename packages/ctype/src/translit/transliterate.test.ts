import fc from "fast-check";
import { expect, test } from "vitest";
import { fitToCodeset, transliterate, wcstombs } from "../index.ts";

test.each([
  ["de_DE.UTF-8", "Größe €", "Groesse EUR"],
  ["en_US.UTF-8", "Größe €", "Grosse EUR"],
  ["C", "Größe €", "Gr?sse EUR"],
  ["da_DK.UTF-8", "Århus", "AArhus"],
  ["sr_RS", "Ђорђе", "Djordje"],
  ["en_US.UTF-8", "e\u0301 漢😀\ud800\u{e0041}\0", "e ???\0"],
])("%s spells %j", (locale, text, expected) => {
  expect(transliterate(text, locale)).toBe(expected);
});

test("a locale without a default refuses what it cannot spell", () => {
  expect(transliterate("çağ", "tr_TR.UTF-8")).toBe("cag");
  expect(() => transliterate("ş漢", "tr_TR.UTF-8")).toThrow(
    expect.objectContaining({ code: "EILSEQ", offset: 1 }),
  );
});

test("an unknown locale is refused, whatever the text", () => {
  expect(() => transliterate("a", "xx_YY")).toThrow(expect.objectContaining({ code: "ENOENT" }));
});

test("fitToCodeset keeps what the codeset has", () => {
  expect(fitToCodeset("Größe € ⅓", "de_DE")).toBe("Größe EUR  1/3 ");
  expect(fitToCodeset("Größe €", "de_DE@euro")).toBe("Größe €");
  expect(fitToCodeset("Ê\u0304 E\u0304", "zh_HK")).toBe("Ê\u0304 E");
  expect(fitToCodeset("😀\ud800", "de_DE.UTF-8")).toBe("😀?");
});

test("the result always fits, and fitting it again changes nothing", () => {
  const points = fc.array(fc.oneof(fc.nat(0x5ff), fc.nat(0xffff), fc.nat(0x10ffff)));
  const locale = fc.constantFrom("C", "de_DE", "zh_HK", "yi_US", "ja_JP.UTF-8");
  fc.assert(
    fc.property(points, locale, (points, locale) => {
      const text = String.fromCodePoint(...points);
      const fitted = fitToCodeset(text, locale);
      expect(() => wcstombs(fitted, locale)).not.toThrow();
      expect(fitToCodeset(fitted, locale)).toBe(fitted);
      expect([...transliterate(text, locale)].filter((c) => c > "\x7f")).toEqual([]);
    }),
  );
});
