import "./category.ts";

export type { CollateData, CollateLevel } from "./data.ts";
export { sortByLocale, type SortOptions } from "./sort-by-locale.ts";
export { createCollator, strcoll } from "./strcoll.ts";
export { SORT_KEY_VERSION, sortKey, sortKeyInto, strxfrm } from "./strxfrm.ts";
export type { CollatorOptions } from "./ties.ts";
