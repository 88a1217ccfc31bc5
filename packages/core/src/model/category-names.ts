/** The categories. A plugin adds its own by declaration merging. */
export interface Categories {
  LC_CTYPE: true;
  LC_NUMERIC: true;
  LC_TIME: true;
  LC_COLLATE: true;
  LC_MONETARY: true;
  LC_MESSAGES: true;
  LC_PAPER: true;
  LC_NAME: true;
  LC_ADDRESS: true;
  LC_TELEPHONE: true;
  LC_MEASUREMENT: true;
  LC_IDENTIFICATION: true;
}

/** The name of one category. `LC_ALL` is not one. */
export type CategoryName = keyof Categories;

/** glibc's twelve categories, in the order of its mixture names. */
export const STANDARD_CATEGORIES: readonly CategoryName[] = [
  "LC_CTYPE",
  "LC_NUMERIC",
  "LC_TIME",
  "LC_COLLATE",
  "LC_MONETARY",
  "LC_MESSAGES",
  "LC_PAPER",
  "LC_NAME",
  "LC_ADDRESS",
  "LC_TELEPHONE",
  "LC_MEASUREMENT",
  "LC_IDENTIFICATION",
];

/** The form of a category's name. */
export const CATEGORY_NAME = /^LC_(?!ALL$)[A-Z][A-Z\d_]{0,60}$/;

/** The standard categories, loaded or not, then the plugins' in the order of registration. */
export const trackedCategories = new Set<CategoryName>(STANDARD_CATEGORIES);

/** The twelve standard categories, whether or not their packages are loaded, then those that plugins registered. */
export function categoryNames(): CategoryName[] {
  return [...trackedCategories];
}
