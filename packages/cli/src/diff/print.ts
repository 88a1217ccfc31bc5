import { categoryNames } from "@loc/core";
import type { Difference } from "@loc/releases";
import { formatTable } from "../table.ts";
import type { Comparison } from "./compare.ts";
import { counted, describe, listNames } from "./describe.ts";

const FEW_NAMES = 4;

const indented = (rows: readonly (readonly string[])[]): string =>
  rows.length ? formatTable(rows.map((row) => ["", ...row])) : "";

/** A row for each difference. Of the user's lines, only the first few are there, and a last row counts the rest. */
function rowsOf(differences: readonly Difference[]): string[][] {
  return differences.flatMap((difference) => {
    const { category, keyword, count = 0 } = difference;
    const kind = differences.filter((other) => other.category === category && other.keyword === keyword);
    const more = "lines" in difference && difference === kind.at(-1) ? count - kind.length : 0;
    return [
      [category, keyword, describe(difference)],
      ...(more ? [[category, keyword, `and ${more} more`]] : []),
    ];
  });
}

/** Every difference of each locale. */
export function printDetails({ from, to, locales }: Comparison, subject: string): string {
  return locales
    .map(({ name, differences }) =>
      differences.length
        ? `${name}: ${subject} from ${from} to ${to}\n${indented(rowsOf(differences))}`
        : `${name}: no ${subject} from ${from} to ${to}\n`,
    )
    .join("");
}

/** For each keyword, the locales in which it changed. Those whose order changed are all named. */
export function printSummary({ from, to, onlyFrom, onlyTo, locales }: Comparison, subject: string): string {
  const changed = locales.filter(({ differences }) => differences.length);
  const rows = categoryNames().flatMap((category) => {
    const namesOf = new Map<string, Set<string>>();
    for (const { name, differences } of changed) {
      for (const { keyword } of differences.filter((difference) => difference.category === category))
        namesOf.set(keyword, (namesOf.get(keyword) ?? new Set<string>()).add(name));
    }
    return Array.from(namesOf, ([keyword, names]) => [
      category,
      keyword,
      String(names.size).padStart(3),
      listNames([...names], category === "LC_COLLATE" ? Infinity : FEW_NAMES),
    ]);
  });
  const only = (side: string, names: readonly string[]): string =>
    names.length ? `Only in ${side}: ${listNames(names)}\n` : "";
  return (
    `From ${from} to ${to}: ${subject} in ${changed.length} of ${counted(locales.length, "locale")}\n` +
    indented(rows) +
    only(from, onlyFrom) +
    only(to, onlyTo)
  );
}
