import type { CollateData } from "@loc/collate";
import { findDifference } from "./difference.ts";
import { writeColumn } from "./write-column.ts";

function columnsOf({ levels, undefinedPerByte, codePoints, contractions }: CollateData): ArrayLike<number>[] {
  return [
    [levels.length, Number(undefinedPerByte)],
    codePoints,
    contractions.flatMap((text) => `${text}\0`.split("").map((unit) => unit.charCodeAt(0))),
    ...levels.flatMap(({ position, greatest, backward, starts, weights }) => [
      [Number(position), greatest],
      backward,
      starts,
      weights,
    ]),
  ];
}

/** Packs a table, whole or as a difference from a base with as many levels. @loc/collate's `unpackTable` undoes it. */
export function packColumns(table: CollateData, base?: CollateData): string {
  const difference = base && findDifference(table, base);
  const columns = difference
    ? [...columnsOf(difference.own), difference.stretches, ...difference.ranks]
    : columnsOf(table);
  return columns.map(writeColumn).join(" ");
}

/** Whether two tables with as many levels are equal. */
export function isSame(table: CollateData, other: CollateData): boolean {
  const others = columnsOf(other);
  return columnsOf(table).every((column, i) => {
    const { length } = column;
    const counterpart = others[i]!;
    for (let at = 0; at < length; at++) if (column[at] !== counterpart[at]) return false;
    return length === counterpart.length;
  });
}
