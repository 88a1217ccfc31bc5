import { expect, test } from "vitest";
import { servingNames } from "../index.ts";

test.each([
  ["nb_NO.UTF-8", ["no", "nn", "NB-no"], ["NB-no", "no"]],
  ["he_IL", ["iw", "iw_IL"], ["iw_IL", "iw"]],
  ["fil_PH", ["tl"], ["tl"]],
  ["zh_CN.UTF-8", ["zh_Hant", "zh_Hans", "zh-rCN", "zh_TW"], ["zh-rCN", "zh_Hans"]],
  ["zh_HK.UTF-8", ["zh", "zh-Hans", "zh-Hant", "zh_TW", "zh-Hans-HK"], ["zh-Hant"]],
  ["es_AR.UTF-8", ["es", "es_ES", "es-419", "es_MX"], ["es-419", "es"]],
  ["es_ES.UTF-8", ["es-419"], []],
  ["ar_EG", ["ar-001", "ar"], ["ar", "ar-001"]],
  ["sr_RS@latin", ["sr", "sr-Cyrl", "sr@Latn", "sr_Latn"], ["sr@Latn", "sr_Latn"]],
  ["sr_RS", ["sr-Latn", "sr-Cyrl"], ["sr-Cyrl"]],
  ["pa_PK", ["pa-Guru", "pa-Arab"], ["pa-Arab"]],
  ["ru_RU.UTF-8", ["ru-Latn", "ru-Cyrl"], ["ru-Cyrl"]],
  ["ca_ES@valencia", ["ca_ES", "ca-valencia"], ["ca-valencia", "ca_ES"]],
  ["en_US.UTF-8", ["en@quot", "en_GB", "locale.alias", "__proto__"], []],
  ["C", ["en", "C"], []],
])("%s is served, of %j, by %j", (name, offered, serving) => {
  expect(servingNames(name, offered)).toEqual(serving);
});
