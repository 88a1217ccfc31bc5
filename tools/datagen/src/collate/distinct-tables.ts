import { createHash } from "node:crypto";
import type { CollateData } from "@loc/collate";
import type { SupportedLocale } from "@loc/glibc";
import { readCollate } from "@loc/system/compiled/collate";
import { openCompiled } from "../compiled-locales.ts";
import { bundledLocales } from "../slots.ts";
import { packTable } from "./pack-table.ts";

/** A table and the locales that have it. */
export interface SharedTable {
  /** An identifier, after the first locale that has it. */
  readonly name: string;
  readonly data: CollateData;
  /** The table packed whole. */
  readonly packed: string;
  /** The table of the same rules in UTF-8, if this one is for another codeset. */
  readonly twin?: SharedTable;
  /** The slots of its locales, by the name of their module. */
  readonly modules: Map<string, number[]>;
}

/** A locale's name without its codeset. */
const moduleOf = ({ name }: SupportedLocale): string => name.replace(/\.[^@]*/, "");

/** The UTF-8 locale with the same rules. */
function utf8Twin(locale: SupportedLocale, locales: readonly SupportedLocale[]): SupportedLocale {
  const name = moduleOf(locale).replace("@euro", "");
  const twin = locales.find((other) => other.codeset === "UTF-8" && moduleOf(other) === name);
  if (!twin) throw new Error(`${locale.name} has no twin in UTF-8.`);
  return twin;
}

/**
 * The locale whose table a locale takes. One in a legacy codeset takes its twin's, which orders the codeset's
 * characters alike, as the conformance run checks, and knows the others that a JavaScript string can hold. GB18030
 * lacks no character, yet its locale leaves emoji undefined, so it keeps its own.
 */
export function tableOwner(locale: SupportedLocale, locales: readonly SupportedLocale[]): SupportedLocale {
  return locale.codeset === "GB18030" ? locale : utf8Twin(locale, locales);
}

/** The distinct tables of the bundled locales, the most widely used first. */
export function distinctTables(): SharedTable[] {
  const byFile = new Map<string, SharedTable>();
  const byContent = new Map<string, SharedTable>();
  function tableOf(locale: SupportedLocale, twin?: SharedTable): SharedTable {
    const file = openCompiled(locale, "LC_COLLATE");
    const hash = createHash("sha1").update(file.bytes).digest("hex");
    if (!byFile.has(hash)) {
      const data = readCollate(file);
      const packed = packTable(data);
      const name = (twin ? locale.name : moduleOf(locale)).replace(/\W/g, "_");
      if (!byContent.has(packed)) byContent.set(packed, { name, data, packed, twin, modules: new Map() });
      byFile.set(hash, byContent.get(packed)!);
    }
    return byFile.get(hash)!;
  }

  bundledLocales().forEach((locale, slot, locales) => {
    const twin = tableOf(utf8Twin(locale, locales));
    const { modules } = tableOf(tableOwner(locale, locales), twin);
    modules.set(moduleOf(locale), [...(modules.get(moduleOf(locale)) ?? []), slot]);
  });
  return [...byContent.values()].sort((a, b) => b.modules.size - a.modules.size);
}
