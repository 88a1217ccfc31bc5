// For programs.
export * from "./constants.ts";
export { LocaleError, type LocaleErrorCode, type LocaleErrorOptions } from "./error.ts";
export { CHAR_MAX } from "./limits.ts";
export { currentLocale, setlocale, withLocale } from "./locale/current-locale.ts";
export { type Lconv, localeconv } from "./locale/localeconv.ts";
export { newlocale } from "./locale/newlocale.ts";
export { type LangInfoItems, nl_langinfo } from "./locale/nl-langinfo.ts";
export { Locale, type LocaleLike } from "./model/locale.ts";
export { defineLocale } from "./sources/define-locale.ts";
export { matchLocale } from "./sources/match-locale.ts";
export type { LocaleDefinition } from "./sources/read-definition.ts";
export { availableLocales } from "./sources/source-list.ts";

// For categories, sources and tools.
export { errorAt, expectString, quote } from "./error.ts";
export { expectOptions } from "./expect-options.ts";
export { MAX_DEPTH, MAX_FILE_SIZE, MAX_FORMAT_LENGTH, MAX_WIDTH } from "./limits.ts";
export { perLocale } from "./locale/current-locale.ts";
export { decidingVariable } from "./locale/environment.ts";
export { languageList, localeOrigin, type LocaleOrigin } from "./locale/inspect.ts";
export { lazyLoader } from "./locale/lazy-loader.ts";
export { newlocaleFrom } from "./locale/newlocale.ts";
export { findCategory, registerCategory } from "./locale/register-category.ts";
export { memoize, memoizeWeakly } from "./memoize.ts";
export type { BundledLocale, DataProvider } from "./model/bundled-locale.ts";
export { type Categories, type CategoryName, categoryNames } from "./model/category-names.ts";
export type { Category, CategoryDefinition, RulesContext } from "./model/category.ts";
export { type KeywordTable, tableProvider } from "./model/keyword-table.ts";
export type { Keyword, KeywordValue, KeywordValues } from "./model/keyword.ts";
export { completeKeywords } from "./model/keywords.ts";
export type { CategoryEntry, LocaleSource, SourceLocale } from "./model/source.ts";
export { folderName, nameVariants } from "./names/name-parts.ts";
export { servingNames } from "./names/serving-names.ts";
export { bundledSource } from "./sources/bundled-source.ts";
export { readDefinition } from "./sources/read-definition.ts";
export { registerSource } from "./sources/source-list.ts";
export { warnOnce } from "./warn-once.ts";
