// For programs.
export * from "./constants.ts";
export { LocaleError, type LocaleErrorCode, type LocaleErrorOptions } from "./error.ts";
export { CHAR_MAX } from "./limits.ts";
export { currentLocale, setlocale, withLocale } from "./locale/current-locale.ts";
export { Locale, type LocaleLike } from "./locale/locale.ts";
export { newlocale } from "./locale/newlocale.ts";
export { type Lconv, localeconv } from "./localeconv.ts";
export { matchLocale } from "./names/match-locale.ts";
export { type LangInfoItems, nl_langinfo } from "./nl-langinfo.ts";
export { defineLocale, type LocaleDefinition } from "./registry/define-locale.ts";
export { availableLocales } from "./registry/sources.ts";

// For categories, sources and tools.
export { errorAt, expectString, quote } from "./error.ts";
export { expectOptions } from "./expect-options.ts";
export { MAX_DEPTH, MAX_FILE_SIZE, MAX_WIDTH } from "./limits.ts";
export { perLocale } from "./locale/current-locale.ts";
export { decidingVariable } from "./locale/environment.ts";
export { languageList, localeOrigin, type LocaleOrigin } from "./locale/inspect.ts";
export { memoize, memoizeWeakly } from "./memoize.ts";
export { nameVariants } from "./names/name-parts.ts";
export type { BundledLocale, DataProvider } from "./registry/bundled-source.ts";
export { type Categories, type CategoryName, categoryNames } from "./registry/category-names.ts";
export {
  type Category,
  type CategoryDefinition,
  findCategory,
  type KeywordValues,
  registerCategory,
} from "./registry/category.ts";
export { readDefinition } from "./registry/define-locale.ts";
export { type KeywordTable, tableProvider } from "./registry/keyword-table.ts";
export { completeKeywords, type Keyword, type KeywordValue } from "./registry/keywords.ts";
export {
  type CategoryEntry,
  type LocaleSource,
  registerSource,
  type SourceLocale,
} from "./registry/sources.ts";
