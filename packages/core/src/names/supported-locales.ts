import { SUPPORTED } from "../generated/names.ts";
import { type NameParts, splitName } from "./name-parts.ts";

/** One of glibc's supported locales, as a category's data provider sees it. */
export interface BundledLocale extends NameParts {
  /** As in glibc's `SUPPORTED` list: `de_DE.UTF-8`, `de_DE`, `de_DE@euro`. */
  readonly name: string;
  /** Its real codeset, whether or not the name spells it. */
  readonly codeset: string;
  /** Its number, for indexing tables. A locale keeps its slot in every release of core. */
  readonly slot: number;
}

function readEntry(entry: string, slot: number): BundledLocale {
  const [name = "", legacyCodeset] = entry.split(" ");
  const parts = splitName(name)!;
  return { ...parts, name, codeset: legacyCodeset ?? (parts.codeset || "UTF-8"), slot };
}

/** The names of the bundled locales, by slot. */
export function supportedNames(): string[] {
  return SUPPORTED.map((entry) => entry.split(" ")[0]!);
}

/** The bundled locales of one language. A program that starts reads no others. */
export function supportedLocalesOf(language: string): BundledLocale[] {
  const locales: BundledLocale[] = [];
  SUPPORTED.forEach((entry, slot) => {
    if (entry.startsWith(language)) locales.push(readEntry(entry, slot));
  });
  return locales.filter((locale) => locale.language === language);
}
