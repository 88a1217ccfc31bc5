import {
  CODESET,
  currentLocale,
  lazyLoader,
  Locale,
  type LocaleLike,
  newlocale,
  nl_langinfo,
} from "@loc/core";
import { ctype } from "./category.ts";
import { codesets } from "./generated/lazy/codesets.ts";
import { importLocale } from "./generated/lazy/import-locale.ts";

export * from "./bare.ts";

const loadTables = /* @__PURE__ */ lazyLoader(ctype, importLocale);

/**
 * Imports the `LC_CTYPE` of one locale, by default the current one, and its codeset if that is a multibyte one. It
 * takes whatever `newlocale` takes.
 *
 * @example await loadLocale("ja_JP.EUC-JP");
 */
export async function loadLocale(
  spec?: LocaleLike | Readonly<Record<string, string | undefined>>,
): Promise<void> {
  const wanted = spec ?? currentLocale();
  const locale = wanted instanceof Locale ? wanted : newlocale(wanted);
  await Promise.all([loadTables(locale), codesets[nl_langinfo(CODESET, locale)]?.()]);
}
