import { realpathSync } from "node:fs";
import { join } from "node:path";
import { memoize, memoizeWeakly } from "@loc/core";
import { type SupportedLocale, supportedLocales } from "@loc/glibc";
import { type CompiledCategory, fileOfCategory } from "@loc/system/compiled/compiled-file";
import { READERS } from "@loc/system/compiled/readers";
import { tableOwner } from "../collate/distinct-tables.ts";
import { openCompiled } from "../compiled-locales.ts";
import { findRecoded } from "./recoded.ts";

const legacyOrder = memoizeWeakly((table: object) => ({ ...table, undefinedPerByte: false }));

/** One category's data in each of a release's locales, by name. Locales that link to one file share an object. */
export function readRelease(root: string, category: CompiledCategory): Map<string, object> {
  const locales = supportedLocales(root);
  const slotOf = memoize((): { values?: object } => ({}), Infinity);
  function readFile(locale: SupportedLocale): object {
    const values = READERS[category](openCompiled(locale, category));
    // A codeset's table is not in the compiled files.
    const recoded =
      category === "LC_CTYPE" && locale.codeset !== "UTF-8" ? findRecoded(root, locale.codeset) : [];
    return recoded.length ? { ...values, recoded } : values;
  }
  const read = (locale: SupportedLocale): object =>
    (slotOf(realpathSync(join(locale.folder, fileOfCategory(category)))).values ??= readFile(locale));
  const readOrder = (locale: SupportedLocale): object => {
    const table = read(tableOwner(locale, locales));
    return locale.codeset === "UTF-8" ? table : legacyOrder(table);
  };
  return new Map(
    locales.map((locale) => [locale.name, (category === "LC_COLLATE" ? readOrder : read)(locale)]),
  );
}
