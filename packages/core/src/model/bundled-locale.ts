import type { NameParts } from "../names/name-parts.ts";

/** One of glibc's supported locales, as a category's data provider sees it. */
export interface BundledLocale extends NameParts {
  /** As in glibc's `SUPPORTED` list: `de_DE.UTF-8`, `de_DE`, `de_DE@euro`. */
  readonly name: string;
  /** Its real codeset, whether or not the name spells it. */
  readonly codeset: string;
  /** Its number, for indexing tables. A locale keeps its slot in every release of core. */
  readonly slot: number;
}

/** Gives a category's data for the bundled locales that it knows. */
export type DataProvider<Data> = (locale: BundledLocale) => Data | undefined;
