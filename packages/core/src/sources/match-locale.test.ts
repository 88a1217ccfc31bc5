import { expect, test } from "vitest";
import { matchLocale } from "../index.ts";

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
  [";;, ,q=1,__proto__", undefined, undefined],
])("%j among %j is %s", (wanted, offered, best) => {
  expect(matchLocale(wanted, offered)).toBe(best);
});
