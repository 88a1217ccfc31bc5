import type { CategoryName } from "../model/category-names.ts";
import { categories } from "../model/category.ts";
import type { LocaleLike } from "../model/locale.ts";
import { readCategory } from "../sources/read-category.ts";
import { choicesOf, resolvedOf } from "./choices.ts";
import { currentLocale } from "./current-locale.ts";
import { toLocale } from "./newlocale.ts";

/** Where a category's data comes from. */
export interface LocaleOrigin {
  /** The source's name, such as `bundled`, `private` or `system`. The C values are `built-in`. */
  readonly source: string;
  /** The locale's name in that source: `de_DE` for `german`. */
  readonly name: string;
  readonly codeset: string;
}

/** Tells which source and which of its locales serve a category. */
export function localeOrigin(category: CategoryName, locale: LocaleLike = currentLocale()): LocaleOrigin {
  const resolved = resolvedOf(toLocale(locale), category);
  const registered = categories.get(category);
  const match = registered ? readCategory(resolved, registered).match : resolved.matches[0];
  return {
    source: match?.source.name ?? "built-in",
    name: match?.locale.name ?? "C",
    codeset: resolved.codeset,
  };
}

/** The entries of the `LANGUAGE` list that a locale carries, in order. They are not checked. */
export function languageList(locale: LocaleLike = currentLocale()): string[] {
  return choicesOf(toLocale(locale)).language.split(":").filter(Boolean);
}
