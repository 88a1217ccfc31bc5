import type { CategoryName, Locale } from "@loc/core";
import { diffLocales } from "@loc/releases";
import type { Change, Outcome } from "./change.ts";
import { diffLines, type Lines } from "./lines.ts";
import type { TableSide } from "./side.ts";

/** What to compare. */
export interface Scope {
  readonly categories: readonly CategoryName[];
  /** The lines of `--lines`. Without them, the comparison is for all texts. */
  readonly lines?: Lines;
}

/** What differs between two locales. */
export function diffTables(from: Locale, to: Locale, { categories, lines }: Scope): Change[] {
  return lines ? diffLines(lines, from, to, categories) : diffLocales(from, to, { categories });
}

/** Compares a locale on two sides whose data is at hand. */
export function compareTables(from: TableSide, to: TableSide, name: string, scope: Scope): Outcome {
  const { categories } = scope;
  return { differences: diffTables(from.locale(name, categories), to.locale(name, categories), scope) };
}
