import type { CollateData } from "@loc/collate";
import { bundledSource, findCategory, LC_COLLATE, LocaleError } from "@loc/core";
import { isSame, packColumns } from "./pack-columns.ts";

/** An order in a definition. @loc/collate's rules/read-rules.ts describes it. */
export interface CollateRules {
  readonly base?: string;
  readonly columns?: string;
  readonly check: number;
}

/** The bundled locales whose tables the others are near to, the commonest first. */
export const BASES = ["en_US", "fr_CA", "zh_CN", "cmn_TW", "ja_JP", "ko_KR"];

/** Up to this size, no other base is tried. */
const SMALL = 8000;
/** A table of so few characters is small by itself. */
const FEW = 1000;
/** That of the sdbm hash. Stored definitions hold its results, so it never changes. */
const CHECK_MULTIPLIER = 65_599;

/** A bundled locale's table in UTF-8, if it is loaded. `name` has no codeset. */
export function bundledTable(name: string): CollateData | undefined {
  const category = findCategory(LC_COLLATE);
  const locale = bundledSource.find(`${name}.utf8`) ?? bundledSource.find(name);
  try {
    return category && ((locale!.read(category) as { values: unknown }).values as CollateData);
  } catch (error) {
    if (error instanceof LocaleError) return undefined;
    throw error;
  }
}

function withCheck(rules: Omit<CollateRules, "check">): CollateRules {
  const text = `${rules.base} ${rules.columns}`;
  let check = 0;
  for (let i = 0; i < text.length; i++)
    check = (Math.imul(check, CHECK_MULTIPLIER) + text.charCodeAt(i)) >>> 0;
  return { ...rules, check };
}

/**
 * Packs a table as a difference from that of one of the `bases`, or whole. Since a program must load the base too,
 * a later one must halve the size.
 */
export function packRules(table: CollateData, bases = BASES, tableOf = bundledTable): CollateRules {
  let best: { base?: string; columns: string } | undefined;
  for (const base of table.codePoints.length > FEW ? bases : []) {
    const baseTable = tableOf(base);
    if (!baseTable?.levels.length || baseTable.levels.length !== table.levels.length) continue;
    if (2 * table.codePoints.length < baseTable.codePoints.length) continue;
    if (isSame(table, baseTable)) return withCheck({ base });
    const columns = packColumns(table, baseTable);
    if (!best || 2 * columns.length < best.columns.length) best = { base, columns };
    if (best.columns.length < SMALL) return withCheck(best);
  }
  const columns = packColumns(table);
  return withCheck(best && 2 * best.columns.length < columns.length ? best : { columns });
}
