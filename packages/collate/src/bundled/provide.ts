import { collate } from "../category.ts";
import type { CollateData } from "../data.ts";
import { unpackTable } from "./unpack-table.ts";

/** A table as the generator writes it. */
export interface PackedTable {
  readonly columns: string;
  /** The table from which this one is a difference. */
  readonly base?: PackedTable;
}

/** A table as UTF-8 locales have it, and as those in legacy codesets do. */
type Variants = Record<"utf8" | "legacy", CollateData>;

const unpacked = new WeakMap<PackedTable, Variants>();

function unpackOnce(table: PackedTable): Variants {
  if (!unpacked.has(table)) {
    const utf8 = unpackTable(table.columns, table.base && unpackOnce(table.base).utf8);
    unpacked.set(table, { utf8, legacy: { ...utf8, undefinedPerByte: false } });
  }
  return unpacked.get(table)!;
}

/** Gives a table to the bundled locales that have these slots. It is decoded at its first use. */
export function provide(table: PackedTable, slots: readonly number[]): void {
  collate.provide(({ slot, codeset }) =>
    slots.includes(slot) ? unpackOnce(table)[codeset === "UTF-8" ? "utf8" : "legacy"] : undefined,
  );
}
