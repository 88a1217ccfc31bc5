import "@loc/collate";
import "@loc/localedef/sources";
import type { CollateData } from "@loc/collate";
import { defineLocale, findCategory, LC_COLLATE } from "@loc/core";
import { compileLocale } from "@loc/localedef";

/** What loc makes of a source's order, by way of JSON. */
export function compiledTable(source: string | Uint8Array, paths: readonly string[]): CollateData {
  const definition = compileLocale(source, { paths, categories: [LC_COLLATE] });
  defineLocale("tailored", JSON.parse(JSON.stringify(definition)));
  return findCategory(LC_COLLATE)!.data("tailored") as unknown as CollateData;
}
