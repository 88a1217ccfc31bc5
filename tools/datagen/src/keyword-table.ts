import type { CompiledCategory, CompiledFile } from "@loc/system/compiled/compiled-file";
import { openCompiled } from "./compiled-locales.ts";
import { bundledLocales } from "./slots.ts";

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
${rows.map((row) => `    '${row.replace(/['\\]/g, "\\$&")}',`).join("\n")}
  ],
  index: ${JSON.stringify(index.join())},
};
`;
}
