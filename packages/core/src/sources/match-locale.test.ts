import fc from "fast-check";
import { expect, test } from "vitest";
import { matchLocale, newlocale } from "../index.ts";

test.each([
  ["de-CH, en;q=0.5", undefined, "de_CH.UTF-8"],
  ["en;q=0.5, de;q=0.8", undefined, "de_DE.UTF-8"],
  ["tlh, en-DE", undefined, "en_US.UTF-8"],
  ["es-419", undefined, "es_MX.UTF-8"],
  [["sr-Latn", "en"], undefined, "sr_RS@latin"],
  ["de-CH, en;q=0.5", ["en_US.UTF-8", "de_AT.UTF-8", "de_DE.UTF-8"], "de_DE.UTF-8"],
  ["DE-at", ["en", "de", "de-DE"], "de"],
  ["de", ["de_DE", "de_DE.UTF-8"], "de_DE.UTF-8"],
  ["zh-HK", ["zh_CN.UTF-8", "zh_TW.UTF-8"], "zh_TW.UTF-8"],
  ["zh-TW, en;q=0.1", ["zh_CN.UTF-8", "en"], "en"],
  ["de;q=0, *", ["de_DE", "fr_FR"], "fr_FR"],
  ["de-CH, de;q=0", ["de_DE", "de_CH"], "de_CH"],
  ["en, en-US;q=0", ["en_US", "en_GB"], "en_GB"],
  ["fr;q=0", ["fr"], undefined],
  ["ja", ["de"], undefined],
  ["*", undefined, undefined],
  ["", undefined, undefined],
  [undefined, undefined, undefined],
  [null, ["de"], undefined],
  ["en_150", undefined, "en_GB.UTF-8"],
  ["en-001", undefined, "en_GB.UTF-8"],
  ["en-150", ["en_US", "en_IE"], "en_IE"],
  ["pt-150", undefined, "pt_PT.UTF-8"],
  ["it-150", undefined, "it_IT.UTF-8"],
  ["de-150", undefined, "de_DE.UTF-8"],
  ["es-150", undefined, "es_ES.UTF-8"],
  ["es-AR", ["es", "es-ES", "es-419"], "es-419"],
  ["en_US_POSIX", undefined, "C.UTF-8"],
  ["en-US-posix", ["de_DE", "en_US"], "en_US"],
  [";;, ,q=1,__proto__", undefined, undefined],
])("%j among %j is %s", (wanted, offered, best) => {
  expect(matchLocale(wanted, offered)).toBe(best);
});

test.each([
  ["zh_CN_#Hans", "zh_CN.UTF-8"],
  ["zh_HK_#Hant", "zh_HK.UTF-8"],
  ["zh_TW_#Hant_u-nu-hanidec", "zh_TW.UTF-8"],
  ["sr_RS_#Latn", "sr_RS@latin"],
  ["sr__#Latn", "sr_RS@latin"],
  ["en_GB_#u-fw-mon", "en_GB.UTF-8"],
  ["ja_JP_JP_#u-ca-japanese", "ja_JP.UTF-8"],
  ["no_NO_NY", "nn_NO.UTF-8"],
  ["pt-rPT", "pt_PT.UTF-8"],
  ["b+sr+Latn", "sr_RS@latin"],
  ["zh-Hans_US", "zh_CN.UTF-8"],
  ["German_Germany.1252", "de_DE.UTF-8"],
  ["German_Switzerland.utf8", "de_CH.UTF-8"],
  ["English", "en_US.UTF-8"],
  ["English_United Kingdom.1252", "en_GB.UTF-8"],
  ["Portuguese_Portugal.1252", "pt_PT.UTF-8"],
  ["Chinese (Traditional)_Hong Kong S.A.R..950", "zh_HK.UTF-8"],
  ["Chinese (Simplified)_People's Republic of China.936", "zh_CN.UTF-8"],
  ["Chinese_Taiwan.950", "zh_TW.UTF-8"],
  ["Serbian (Latin)_Serbia.1250", "sr_RS@latin"],
  ["Norwegian (Bokmål)_Norway.1252", "nb_NO.UTF-8"],
  ["Norwegian-Nynorsk_Norway.1252", "nn_NO.UTF-8"],
  ["Korean_Korea.949", "ko_KR.UTF-8"],
  ["deu", "de_DE.UTF-8"],
  ["jpn", "ja_JP.UTF-8"],
  ["ENU", "en_US.UTF-8"],
  ["ptg", "pt_PT.UTF-8"],
  ["zh-CHT", "zh_TW.UTF-8"],
  ["en_NL.UTF-8", "en_US.UTF-8"],
  ["en_UK", "en_GB.UTF-8"],
])("%s matches %s, which the error for it suggests", (name, best) => {
  expect(matchLocale(name)).toBe(best);
  expect(() => newlocale(name)).toThrow(`Did you mean ${best}?`);
});

test("any text gives an offered name or nothing, and what is no list is refused", () => {
  const piece = fc.constantFrom(
    "de",
    "deu",
    "German",
    "zh",
    "Hans",
    "_",
    "-",
    "#",
    "@",
    ".",
    "+",
    " ",
    "r",
    "419",
    "x",
  );
  fc.assert(
    fc.property(fc.string({ unit: piece }), (name) => {
      expect([undefined, "de", "zh_CN"]).toContain(matchLocale(name, ["de", "zh_CN"]));
    }),
    { numRuns: 2000 },
  );
  for (const args of [[5], [{}], ["de", "de"], ["de", [5]]])
    expect(() => matchLocale(...args)).toThrow(expect.objectContaining({ code: "EINVAL" }));
});
