import { realpathSync } from "node:fs";
import { join } from "node:path";
import { memoize, memoizeWeakly } from "@loc/core";
import type { SupportedLocale } from "@loc/glibc";
import { type CompiledCategory, fileOfCategory } from "@loc/system/compiled/compiled-file";
import { READERS } from "@loc/system/compiled/readers";
import { tableOwner } from "../collate/distinct-tables.ts";
import { openCompiled } from "../compiled-locales.ts";

const legacyOrder = memoizeWeakly((table: object) => ({ ...table, undefinedPerByte: false }));

/** One category's data in each of a release's locales, by name. Locales that link to one file share an object. */
export function readRelease(
  locales: readonly SupportedLocale[],
  category: CompiledCategory,
): Map<string, object> {
  const slotOf = memoize((): { values?: object } => ({}), Infinity);
  const read = (locale: SupportedLocale): object =>
    (slotOf(realpathSync(join(locale.folder, fileOfCategory(category)))).values ??= READERS[category](
      openCompiled(locale, category),
    ));
  const readOrder = (locale: SupportedLocale): object => {
    const table = read(tableOwner(locale, locales));
    return locale.codeset === "UTF-8" ? table : legacyOrder(table);
  };
  return new Map(
    locales.map((locale) => [locale.name, (category === "LC_COLLATE" ? readOrder : read)(locale)]),
  );
}
