import { createHash } from "node:crypto";
import type { CollateData } from "@loc/collate";
import type { SupportedLocale } from "@loc/glibc";
import { readCollate } from "@loc/system/compiled/collate";
import { openCompiled } from "../compiled-locales.ts";
import { bundledLocales } from "../slots.ts";
import { packTable } from "./pack-table.ts";

/** A table and the locales that have it. */
export interface SharedTable {
  readonly data: CollateData;
  /** The table packed whole. */
  readonly packed: string;
  /** The slots of its locales, by the name of their module. */
  readonly modules: Map<string, number[]>;
}

/** A locale's name without its codeset. */
const moduleOf = ({ name }: SupportedLocale): string => name.replace(/\.[^@]*/, "");

/**
 * The UTF-8 locale with the same rules. A locale in a legacy codeset takes its table, which orders the codeset's
 * characters alike (the conformance run checks each one) and knows the others that a JavaScript string can hold.
 */
function utf8Twin(locale: SupportedLocale, locales: readonly SupportedLocale[]): SupportedLocale {
  const name = moduleOf(locale).replace("@euro", "");
  const twin = locales.find((other) => other.codeset === "UTF-8" && moduleOf(other) === name);
  if (!twin) throw new Error(`${locale.name} has no twin in UTF-8.`);
  return twin;
}

/** The distinct tables of the bundled locales, the most widely used first. */
export function distinctTables(): SharedTable[] {
  const locales = bundledLocales();
  const byFile = new Map<string, SharedTable>();
  const byContent = new Map<string, SharedTable>();
  locales.forEach((locale, slot) => {
    const file = openCompiled(utf8Twin(locale, locales), "LC_COLLATE");
    const hash = createHash("sha1").update(file.bytes).digest("hex");
    if (!byFile.has(hash)) {
      const data = readCollate(file);
      const packed = packTable(data);
      if (!byContent.has(packed)) byContent.set(packed, { data, packed, modules: new Map() });
      byFile.set(hash, byContent.get(packed)!);
    }
    const { modules } = byFile.get(hash)!;
    modules.set(moduleOf(locale), [...(modules.get(moduleOf(locale)) ?? []), slot]);
  });
  return [...byContent.values()].sort((a, b) => b.modules.size - a.modules.size);
}
