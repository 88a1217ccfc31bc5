import { deepStrictEqual } from "node:assert";
import type { CollateData } from "@loc/collate";
import { unpackTable } from "@loc/collate/bundled/unpack-table";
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

/** Packs a table, whole or as a difference from `base`, and checks that it unpacks to the same. */
export function packTable(table: CollateData, base?: CollateData): string {
  const difference = base && findDifference(table, base);
  const columns = difference
    ? [...columnsOf(difference.own), difference.stretches, ...difference.ranks]
    : columnsOf(table);
  const packed = columns.map(writeColumn).join(" ");
  deepStrictEqual(unpackTable(packed, base), table);
  return packed;
}
