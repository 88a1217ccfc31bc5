import { time } from "./category.ts";
import type { TimeData } from "./data.ts";
import { C_TIME } from "./keywords.ts";

/**
 * A row has the keywords in the order of `C_TIME`, parted by `|`, with `;` within a list, and then any `wide` as
 * JSON. Standalone months are left empty where they are the same as the others.
 */
function decodeRow(row: string): TimeData {
  const cells = row.split("|");
  const data: Record<string, unknown> = {};
  for (const [keyword, sample] of Object.entries(C_TIME)) {
    const cell = cells.shift()!;
    if (typeof sample === "object") {
      const list = cell ? cell.split(";") : ((data[keyword.replace(/_?alt_/, "")] ?? []) as string[]);
      data[keyword] = Object.freeze(keyword === "week" ? list.map(Number) : list);
    } else data[keyword] = typeof sample === "number" ? Number(cell) : cell;
  }
  if (cells[0]) data.wide = JSON.parse(cells[0]);
  return Object.freeze(data) as unknown as TimeData;
}

/** Adds bundled locales, given the row of each one's slot. A row is decoded at its first use. */
export function provideRows(rows: readonly string[], rowOfSlot: Readonly<Record<number, number>>): void {
  const decoded: TimeData[] = [];
  time.provide(({ slot }) => {
    const row = rowOfSlot[slot];
    return row === undefined ? undefined : (decoded[row] ??= decodeRow(rows[row]!));
  });
}
