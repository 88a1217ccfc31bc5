import type { Locale } from "@loc/core";
import { addCatalog, createTranslator } from "@loc/messages";
import { sprintf_l } from "@loc/numeric";
import type { Demo } from "./demo.ts";

type Translation = readonly [rule: string, ...forms: string[]];

const UNTRANSLATED: Translation = ["n != 1", "", ""];
const SLAVIC_FEW = "n%10>=2 && n%10<=4 && (n%100<12 || n%100>14)";
const TRANSLATIONS = new Map<string, Translation>([
  ["de", ["n != 1", "%'d Datei", "%'d Dateien"]],
  ["en", ["n != 1", "Just %'d file", "All of %'d files"]],
  ["es", ["n != 1", "%'d archivo", "%'d archivos"]],
  ["fr", ["n > 1", "%'d fichier", "%'d fichiers"]],
  ["ja", ["0", "%'d 個のファイル"]],
  ["pl", [`n==1 ? 0 : ${SLAVIC_FEW} ? 1 : 2`, "%'d plik", "%'d pliki", "%'d plików"]],
  ["ru", [`n%10==1 && n%100!=11 ? 0 : ${SLAVIC_FEW} ? 1 : 2`, "%'d файл", "%'d файла", "%'d файлов"]],
]);

const tagOf = (locale: Locale): string => locale.toLanguageTag("LC_MESSAGES");

/** A catalog in the locale's language, or else one to fill in. */
function catalogOf(locale: Locale): string {
  const [rule, ...forms] = TRANSLATIONS.get(tagOf(locale).split("-")[0]!) ?? UNTRANSLATED;
  return [
    'msgid ""',
    `msgstr "Plural-Forms: nplurals=${forms.length}; plural=${rule};\\n"`,
    `msgid "%'d file"`,
    `msgid_plural "%'d files"`,
    ...forms.map((form, i) => `msgstr[${i}] "${form}"`),
  ].join("\n");
}

/** The card that translates. */
export const MESSAGES_DEMO: Demo = {
  title: "Messages",
  category: "LC_MESSAGES",
  alsoUses: "LC_NUMERIC",
  fields: { Count: "1022", "This locale's catalog": catalogOf },
  presets: ["0", "1", "2", "5", "1022"],
  loc(locale, count, catalog) {
    addCatalog("demo", tagOf(locale), catalog);
    const { ngettext } = createTranslator({ domain: "demo", locale });
    return sprintf_l(locale, ngettext("%'d file", "%'d files", Number(count)), Number(count));
  },
  intl: (tag, _, count) => `Plural form: ${new Intl.PluralRules(tag).select(Number(count))}`,
  imports: { "@loc/messages": "addCatalog, createTranslator", "@loc/numeric": "sprintf_l" },
  call: (count, catalog) =>
    [
      `addCatalog("demo", locale.toLanguageTag("LC_MESSAGES"), ${catalog});`,
      'const { ngettext } = createTranslator({ domain: "demo", locale });',
      `const count = Number(${count});`,
      `sprintf_l(locale, ngettext("%'d file", "%'d files", count), count);`,
    ].join("\n"),
};
