import fc from "fast-check";
import { expect, test } from "vitest";
import {
  availableLocales,
  CODESET,
  LC_ALL,
  defineLocale,
  matchLocale,
  nameVariants,
  newlocale,
  nl_langinfo,
  setlocale,
} from "../index.ts";

test.each([
  ["de_DE", "de_DE", "ISO-8859-1"],
  ["POSIX", "C", "ANSI_X3.4-1968"],
  ["sr_RS.utf8@latin", "sr_RS.utf8@latin", "UTF-8"],
  ["ca_ES.utf8@valencia", "ca_ES.utf8@valencia", "UTF-8"],
  ["de-DE", "de_DE.UTF-8", "UTF-8"],
  ["de", "de_DE.UTF-8", "UTF-8"],
  ["de-CH-1996", "de_CH.UTF-8", "UTF-8"],
  ["de-DE-u-co-phonebk", "de_DE.UTF-8", "UTF-8"],
  ["DE_de.utf-8", "de_DE.UTF-8", "UTF-8"],
  ["de_de.iso-8859-15@EURO", "de_DE.ISO-8859-15@euro", "ISO-8859-15"],
  ["en", "en_US.UTF-8", "UTF-8"],
  ["es-419", "es_MX.UTF-8", "UTF-8"],
  ["de_DE.UTF-8@euro", "de_DE.UTF-8", "UTF-8"],
  ["no", "nb_NO.UTF-8", "UTF-8"],
  ["sr", "sr_RS", "UTF-8"],
  ["sr-Latn-RS", "sr_RS@latin", "UTF-8"],
  ["uz-Cyrl", "uz_UZ@cyrillic", "UTF-8"],
  ["ca-ES-valencia", "ca_ES@valencia", "UTF-8"],
  ["zh", "zh_CN.UTF-8", "UTF-8"],
  ["zh-Hant", "zh_TW.UTF-8", "UTF-8"],
  ["zh-Hant-HK", "zh_HK.UTF-8", "UTF-8"],
  ["UTF-8", "C.UTF-8", "UTF-8"],
  ["en_US@currency=USD", "en_US@currency=USD", "ISO-8859-1"],
  ["de_DE.UTF-8@rg=chzzzz", "de_DE.UTF-8@rg=chzzzz", "UTF-8"],
  ["en_US@calendar=gregorian;currency=EUR", "en_US.UTF-8", "UTF-8"],
  ["en_150", "en_GB.UTF-8", "UTF-8"],
  ["en_US_POSIX", "C.UTF-8", "UTF-8"],
  ["posix", "C", "ANSI_X3.4-1968"],
])("%s comes back as %s, in %s", (given, name, codeset) => {
  expect([newlocale(given).name, nl_langinfo(CODESET, given)]).toEqual([name, codeset]);
});

test.each([
  "xx_YY",
  "de_XX",
  "../de_DE",
  "de_DE/..",
  "de_DE.nonesuch",
  "de DE",
  "__proto__",
  "constructor",
  "aa DJ.",
  `de_DE@${"x".repeat(250)}`,
])("%s is refused, and nothing changes", (name) => {
  expect([setlocale(LC_ALL, name), setlocale(LC_ALL)]).toEqual([null, "C"]);
  expect(() => newlocale(name)).toThrow(expect.objectContaining({ code: "ENOENT" }));
});

test.each([
  ["de_DR.UTF-8", "de_DE.UTF-8"],
  ["en_UK", "en_GB.UTF-8"],
  ["de_DE.ISO8859-15", "de_DE@euro"],
  ["ru_UA.CP1251", "ru_UA.UTF-8"],
  ["germn", "german"],
  ["fr_FR.UTF-9", "fr_FR.UTF-8"],
])("the error for %s suggests %s", (name, nearest) => {
  expect(() => newlocale(name)).toThrow(`Did you mean ${nearest}`);
});

test("each of glibc's 500 names is listed, and has a tag that Intl accepts and that leads back to its language", () => {
  const names = availableLocales();
  expect(names).toHaveLength(502);
  for (const name of names) {
    const tag = newlocale(name).toLanguageTag();
    expect(Intl.getCanonicalLocales(tag)).toHaveLength(1);
    expect(newlocale(tag).toLanguageTag()).toBe(tag);
  }
});

test.each([
  ["C", "en-US"],
  ["C.UTF-8", "en-US"],
  ["german", "de-DE"],
  ["de_DE@euro", "de-DE"],
  ["sr_RS.utf8@latin", "sr-Latn-RS"],
  ["ca_ES.utf8@valencia", "ca-ES-valencia"],
])("the tag of %s is %s", (name, tag) => {
  expect(newlocale(name).toLanguageTag()).toBe(tag);
});

test.each(["en-US-x-icu", "und-x-icu", "de-u-co-phonebk-x-icu", "SV_se_X_ICU", "en-US-x-icu.UTF-8"])(
  "%s is an ICU collation, and no locale",
  (name) => {
    const refusal = expect.objectContaining({
      code: "ENOENT",
      reason: "icu-collation",
      message: expect.stringContaining("ICU collation"),
    });
    expect(() => newlocale(name)).toThrow(refusal);
    expect(() => newlocale({ LC_COLLATE: name })).toThrow(refusal);
    expect(() => defineLocale(name, {})).toThrow(refusal);
    expect([setlocale("LC_ALL", name), matchLocale(name)]).toEqual([null, undefined]);
  },
);

test("other private uses leave a tag its locale", () => {
  expect(newlocale("en-US-x-icus").name).toBe("en_US.UTF-8");
});

test("a mixture name restores a name with a setting of macOS", () => {
  const mixed = newlocale({ LC_MONETARY: "en_US@currency=USD" });
  expect(newlocale(mixed.name).nameOf("LC_MONETARY")).toBe("en_US@currency=USD");
});

test("variants go from the most specific to the least", () => {
  expect(nameVariants("sr_RS@latin")).toEqual(["sr_RS@latin", "sr@latin", "sr_RS", "sr"]);
  expect(nameVariants("de_DE.UTF-8")).toEqual([
    "de_DE.UTF-8",
    "de_DE.utf8",
    "de_DE",
    "de.UTF-8",
    "de.utf8",
    "de",
  ]);
});

test("no variant of any name leaves a folder, and setlocale never throws", () => {
  const piece = fc.constantFrom(
    "de",
    "_",
    "DE",
    ".",
    "..",
    "/",
    "\\",
    "@",
    "utf8",
    "\0",
    ":",
    "-",
    "LC_",
    "=",
    ";",
    " ",
  );
  fc.assert(
    fc.property(fc.string({ unit: piece }), (name) => {
      for (const variant of nameVariants(name)) expect(variant).toMatch(/^[^./\\\0:][^/\\\0:]*$/);
      expect([null, setlocale("LC_PAPER", name) && setlocale("LC_PAPER")]).toContain(
        setlocale("LC_PAPER", name),
      );
    }),
    { numRuns: 2000 },
  );
});
