import { time } from "./category.ts";
import type { TimeData } from "./data.ts";
import { C_TIME } from "./keywords.ts";

/** The standalone months are left empty where they are the same as those within a date. */
const FALLBACKS: Readonly<Record<string, string>> = { alt_mon: "mon", ab_alt_mon: "abmon" };

/** A cell has the type that its keyword has in the C locale. A list is parted by `;`. */
function decodeCell(cell: string, keyword: string): unknown {
  const sample = C_TIME[keyword as keyof TimeData];
  if (typeof sample === "string") return cell;
  if (typeof sample === "number") return Number(cell);
  const list = cell ? cell.split(";") : [];
  return Object.freeze(keyword === "week" ? list.map(Number) : list);
}

/** A row has the keywords in the order of `C_TIME`, parted by `|`, and then any `wide` as JSON. */
function decodeRow(row: string): TimeData {
  const cells = row.split("|");
  const keywords = Object.keys(C_TIME);
  const data: Record<string, unknown> = {};
  for (const [i, keyword] of keywords.entries()) {
    const fallback = FALLBACKS[keyword];
    data[keyword] = fallback && !cells[i] ? data[fallback] : decodeCell(cells[i]!, keyword);
  }
  const wide = cells[keywords.length];
  if (wide) data.wide = JSON.parse(wide);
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
