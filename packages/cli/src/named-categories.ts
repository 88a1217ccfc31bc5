import { type CategoryName, categoryNames, quote } from "@loc/core";

/** The categories of an option such as `--only LC_TIME,LC_PAPER`. */
export function namedCategories(list: string): CategoryName[] {
  return list.split(",").map((entry) => {
    const name = categoryNames().find((known) => known === entry.trim());
    if (!name) throw new Error(`Unknown category ${quote(entry)}. Write a list such as LC_TIME,LC_PAPER.`);
    return name;
  });
}
