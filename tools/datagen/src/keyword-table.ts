import type { CompiledCategory, CompiledFile } from "@loc/system/compiled/compiled-file";
import { openCompiled } from "./compiled-locales.ts";
import { bundledLocales } from "./slots.ts";

/** A row's values, with the longest end that an earlier row has too replaced by that row's number. */
function shorten(row: string, number: number, rows: readonly string[]): string {
  const cellsOf = (text: string): string[] =>
    (JSON.parse(text) as unknown[]).map((value) => JSON.stringify(value));
  const cells = cellsOf(row);
  let best = cells;
  rows.slice(0, number).forEach((earlier, i) => {
    const own = cellsOf(earlier).findLastIndex((cell, column) => cell !== cells[column]) + 1;
    if (own + 1 < best.length) best = [...cells.slice(0, own), String(i)];
  });
  return best.join();
}

/** The source of a module whose `TABLE` holds a category's values in all locales, for core's `tableProvider`. */
export function keywordTable(category: CompiledCategory, read: (file: CompiledFile) => object): string {
  const values = bundledLocales().map((locale) => read(openCompiled(locale, category)));
  const texts = values.map((value) => JSON.stringify(Object.values(value)));
  const rows = [...new Set(texts)];
  const index = texts.map((text, slot) => {
    if (texts.indexOf(text) === slot) return "";
    return text === texts[slot - 1] ? "=" : rows.indexOf(text);
  });
  return `import type { KeywordTable } from "@loc/core";

/** ${category} in every bundled locale. */
export const TABLE: KeywordTable = {
  keywords: ${JSON.stringify(Object.keys(values[0]!))},
  rows: [
${rows
  .map(shorten)
  .map((row) => `    '${row.replace(/['\\]/g, "\\$&")}',`)
  .join("\n")}
  ],
  index: ${JSON.stringify(index.join())},
};
`;
}
