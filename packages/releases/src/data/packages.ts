import { type CategoryName, categoryNames } from "@loc/core";

/** glibc's own twelve categories. */
export const STANDARD_CATEGORIES: readonly CategoryName[] = categoryNames().slice(0, 12);

/** The categories of POSIX have a package each, and GNU's share one. */
const POSIX_CATEGORIES = ["LC_CTYPE", "LC_NUMERIC", "LC_TIME", "LC_COLLATE", "LC_MONETARY", "LC_MESSAGES"];

/** The package of a standard category. A release has a module of data for each package. */
export function packageOf(category: CategoryName): string {
  return POSIX_CATEGORIES.includes(category) ? category.slice("LC_".length).toLowerCase() : "gnu";
}
