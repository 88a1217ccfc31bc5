import { readTime } from "@loc/system/compiled/time";
import type { TimeData } from "@loc/time";
import { C_TIME } from "../../../../packages/time/src/keywords.ts";
import { openCompiled } from "../compiled-locales.ts";
import { bundledLocales } from "../slots.ts";

/** A locale's name without its codeset: the name of its module. */
function moduleName(name: string): string {
  return name.replace(/\.[^@]*/, "");
}

function encodeCell(data: TimeData, keyword: keyof TimeData): string {
  const value = data[keyword];
  const usual = keyword === "alt_mon" ? data.mon : keyword === "ab_alt_mon" ? data.abmon : undefined;
  if (usual && String(usual) === String(value)) return "";
  const entries = Array.isArray(value) ? value : [value];
  const separators = Array.isArray(value) ? /[|;]/ : /\|/;
  if (entries.some((entry) => separators.test(entry))) throw new Error(`A row cannot hold ${String(value)}.`);
  return entries.join(";");
}

/** The row that `rows.ts` in @loc/time decodes. */
function encodeRow(data: TimeData): string {
  const cells = (Object.keys(C_TIME) as (keyof TimeData)[]).map((keyword) => encodeCell(data, keyword));
  return [...cells, ...(data.wide ? [JSON.stringify(data.wide)] : [])].join("|");
}

function rowsModule(root: string, rows: readonly string[], rowOfSlot: string): string {
  return `import { provideRows } from "${root}/rows.ts";

const ROWS: readonly string[] = [
${rows.map((row) => `  ${JSON.stringify(row)},`).join("\n")}
];

provideRows(ROWS, ${rowOfSlot});
`;
}

/** The module with all locales, and one for each locale in all its codesets. */
export function localeModules(): Record<string, string> {
  const locales = bundledLocales().map((locale, slot) => ({
    slot,
    module: moduleName(locale.name),
    row: encodeRow(readTime(openCompiled(locale, "LC_TIME"))),
  }));
  // Sorted, the rows of one script and of kindred languages lie together, which compresses best.
  const allRows = [...new Set(locales.map(({ row }) => row))].sort();
  const files: Record<string, string> = {
    "all-locales.ts": rowsModule(
      "..",
      allRows,
      JSON.stringify(locales.map(({ row }) => allRows.indexOf(row))),
    ),
  };
  for (const module of new Set(locales.map((locale) => locale.module))) {
    const own = locales.filter((locale) => locale.module === module);
    const rows = [...new Set(own.map(({ row }) => row))];
    const rowOfSlot = own.map(({ slot, row }) => `${slot}: ${rows.indexOf(row)}`).join(", ");
    files[`locales/${module}.ts`] = rowsModule("../..", rows, `{ ${rowOfSlot} }`);
  }
  return files;
}
