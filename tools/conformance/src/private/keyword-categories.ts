import { type CategoryName, categoryNames, findCategory } from "@loc/core";
import "@loc/gnu";
import "@loc/messages";
import "@loc/monetary";
import "@loc/numeric";
import "@loc/time";

/** The standard categories that are made of keywords. */
export const KEYWORD_CATEGORIES: readonly CategoryName[] = categoryNames().filter(
  (name) => name !== "LC_CTYPE" && name !== "LC_COLLATE",
);

/** The value of each of a category's keywords in a locale. */
export function keywordValues(category: CategoryName, locale: string): Record<string, unknown> {
  const { keywords, data } = findCategory(category)!;
  return Object.fromEntries(Object.keys(keywords!).map((keyword) => [keyword, data(locale)[keyword]]));
}
