import { availableLocales, CODESET, nl_langinfo } from "@loc/core";

/** glibc's sources that are no locales, and for each category the locale that copies it. */
const STAND_INS = new Map([
  ["iso14651_t1 LC_COLLATE", "en_US"],
  ["iso14651_t1_pinyin LC_COLLATE", "zh_CN"],
  ["cns11643_stroke LC_COLLATE", "cmn_TW"],
  ["i18n LC_COLLATE", "en_US"],
  ["i18n LC_CTYPE", "eo"],
  ["i18n_ctype LC_CTYPE", "eo"],
  ["i18n LC_PAPER", "POSIX"],
  ["i18n LC_MEASUREMENT", "POSIX"],
  ["i18n LC_NAME", "POSIX"],
]);

const CODESET_PART = /\.[^@]*/;

const withPlainCodeset = (name: string): string =>
  name.replace(CODESET_PART, (codeset) => codeset.replaceAll("-", "").toLowerCase());

/** The locales that were compiled from a source: `de_DE` gives `de_DE` and `de_DE.UTF-8`. */
function compiledFrom(source: string): string[] {
  return availableLocales().filter((name) => name.replace(CODESET_PART, "") === source);
}

/** The `@euro` locales come only in ISO-8859-15. But for their titles and two currencies, they equal the plain ones. */
function withoutEuro(name: string, category: string): string {
  const ownCurrency = category === "LC_MONETARY" && (name === "eu_ES@euro" || name === "nl_BE@euro");
  return ownCurrency || category === "LC_IDENTIFICATION" ? name : name.replace(/@euro$/, "");
}

/**
 * The available locale that `copy "name"` means, if any. To glibc the name is that of a source, which it compiles
 * in the new locale's codeset. So `copy "de_DE"` is `de_DE.UTF-8`, with its euro sign, and not `de_DE`.
 */
export function availableCopy(name: string, category: string, codeset: string): string | undefined {
  if (name === "POSIX") return "C";
  const standIn = STAND_INS.get(`${name} ${category}`);
  if (standIn) return availableCopy(standIn, category, codeset);
  if (CODESET_PART.test(name))
    return availableLocales().find((known) => withPlainCodeset(known) === withPlainCodeset(name));

  const own = compiledFrom(name);
  const plain = own.length ? withoutEuro(name, category) : name;
  const candidates = [...own, ...compiledFrom(plain)];
  const having = (wanted: string): string | undefined =>
    candidates.find((candidate) => nl_langinfo(CODESET, candidate) === wanted);
  return having(codeset) ?? having("UTF-8") ?? own[0];
}
