import { type CategoryName, categoryNames } from "@loc/core";

/** glibc's own twelve categories. */
export const STANDARD_CATEGORIES: readonly CategoryName[] = categoryNames().slice(0, 12);

/** The package of a standard category. A release has a module of data for each package. */
export function packageOf(category: CategoryName): string {
  return STANDARD_CATEGORIES.indexOf(category) < 6 ? category.slice("LC_".length).toLowerCase() : "gnu";
}
