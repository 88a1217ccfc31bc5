import { categoryNames, LC_COLLATE } from "@loc/core";
import { formatTable } from "../table.ts";
import { type Change, isDoubt, type Outcome } from "./change.ts";
import type { Comparison } from "./compare.ts";
import { counted, describe, listNames } from "./describe.ts";

const FEW_NAMES = 4;

const indented = (rows: readonly (readonly string[])[]): string =>
  rows.length ? formatTable(rows.map((row) => ["", ...row])) : "";

const hasChanged = ({ differences }: Outcome): boolean => !differences.every(isDoubt);

const printNotes = ({ locales, notes }: Comparison): string =>
  locales.length ? notes.map((note) => `${note}\n`).join("") : "";

/** A row for each difference. Of the user's lines, only the first few are there, and a last row counts the rest. */
function rowsOf({ differences, same = [] }: Outcome): string[][] {
  const changeRows = differences.flatMap((difference) => {
    const { category, keyword, lines, count = 0 } = difference;
    const kind = differences.filter((other) => other.category === category && other.keyword === keyword);
    const more = lines && difference === kind.at(-1) ? count - kind.length : 0;
    return [
      [category, keyword, describe(difference)],
      ...(more ? [[category, keyword, `and ${more} more`]] : []),
    ];
  });
  if (!same.length) return changeRows;
  const rows = [...same.map(({ category, keyword }) => [category, keyword, "same"]), ...changeRows];
  return rows.sort(([a], [b]) => Number(b === LC_COLLATE) - Number(a === LC_COLLATE));
}

/** Every difference of each locale. */
export function printDetails(comparison: Comparison, subject: string): string {
  const { from, to, locales } = comparison;
  const parts = locales.map((locale) => {
    if (!locale.differences.length) return `${locale.name}: no ${subject} from ${from} to ${to}\n`;
    const finding = hasChanged(locale) ? subject : "may differ";
    return `${locale.name}: ${finding} from ${from} to ${to}\n${indented(rowsOf(locale))}`;
  });
  return parts.join("") + printNotes(comparison);
}

/** For each keyword of a category, the locales that have such a change. */
function namesByKeyword(
  locales: Comparison["locales"],
  counts: (change: Change) => boolean,
): Map<string, Set<string>> {
  const namesOf = new Map<string, Set<string>>();
  for (const { name, differences } of locales) {
    for (const { keyword } of differences.filter(counts))
      namesOf.set(keyword, (namesOf.get(keyword) ?? new Set<string>()).add(name));
  }
  return namesOf;
}

function summaryRows(locales: Comparison["locales"], doubts: boolean): string[][] {
  return categoryNames().flatMap((category) => {
    const namesOf = namesByKeyword(
      locales,
      (change) => change.category === category && isDoubt(change) === doubts,
    );
    return Array.from(namesOf, ([keyword, names]) => [
      category,
      keyword,
      String(names.size).padStart(3),
      listNames([...names], category === LC_COLLATE ? Infinity : FEW_NAMES),
    ]);
  });
}

/** For each keyword, the locales in which it changed, and then those in which it may differ. For order, all are named. */
export function printSummary(comparison: Comparison, subject: string): string {
  const { from, to, onlyFrom, onlyTo, locales } = comparison;
  const doubts = summaryRows(locales, true);
  const only = (side: string, names: readonly string[]): string =>
    names.length ? `Only in ${side}: ${listNames(names)}\n` : "";
  return [
    `From ${from} to ${to}: ${subject} in ${locales.filter(hasChanged).length} of ${counted(locales.length, "locale")}\n`,
    indented(summaryRows(locales, false)),
    doubts.length ? `These may differ. Name one to see why.\n${indented(doubts)}` : "",
    only(from, onlyFrom),
    only(to, onlyTo),
    printNotes(comparison),
  ].join("");
}
