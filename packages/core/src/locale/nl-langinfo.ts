import { itemOwners } from "../model/category.ts";
import { publicValue } from "../model/keywords.ts";
import type { LocaleLike } from "../model/locale.ts";
import { resolvedOf } from "./choices.ts";
import { perLocale } from "./current-locale.ts";

/** The `nl_langinfo` items. Each category package adds its own by declaration merging. */
export interface LangInfoItems {
  CODESET: true;
}

const codesetOf = /* @__PURE__ */ perLocale((locale) => resolvedOf(locale, "LC_CTYPE").codeset);

/**
 * One fact of a locale, as text: numbers in decimal, and lists joined by `;`. An unknown item gives `""`.
 *
 * @example nl_langinfo(GROUPING, "de_DE.UTF-8") // "3;3"
 */
export function nl_langinfo(item: keyof LangInfoItems, locale?: LocaleLike): string {
  if (item === "CODESET") return codesetOf(locale);
  const category = itemOwners.get(item);
  if (!category) return "";
  const data = category.data(locale);
  const member = category.items![item]!;
  const value = typeof member === "function" ? member(data) : publicValue(category, data, member);
  return typeof value === "object" ? value.join(";") : String(value);
}
