import { deepStrictEqual } from "node:assert";
import type { CollateData } from "@loc/collate";
import { unpackTable } from "@loc/collate/bundled/unpack-table";
import { packColumns } from "@loc/localedef/internal/collate/pack/pack-columns";

/** Packs a table, whole or as a difference from `base`, and checks that it unpacks to the same. */
export function packTable(table: CollateData, base?: CollateData): string {
  const packed = packColumns(table, base);
  deepStrictEqual(unpackTable(packed, base), table);
  return packed;
}
