import { LocaleError } from "../error.ts";
import { CODESETS, LOCALES } from "../generated/names.ts";
import { joinName, type NameParts, normalizeCodeset, splitName } from "../names/name-parts.ts";
import type { Category } from "./category.ts";
import type { CategoryEntry, LocaleSource, SourceLocale } from "./sources.ts";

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

/** Each category's providers. */
export const providers = new Map<string, DataProvider<object>[]>();

function readBundled(locale: BundledLocale, category: Category): CategoryEntry | undefined {
  for (const provider of providers.get(category.name) ?? []) {
    const values = provider(locale);
    if (values) return { values };
  }
  if (!category.localeModules) return undefined;
  const module = `${category.localeModules}/${joinName({ ...locale, codeset: "" })}`;
  throw new LocaleError(
    "ENOENT",
    `${category.name} of ${locale.name} is not loaded. Add: import "${module}";`,
  );
}

let byFolder: Map<string, SourceLocale> | undefined;

/** An entry of `LOCALES` is a name, then `.` if the name spells the codeset or else `:`, then the codeset's number. */
function unpackLocales(): Map<string, SourceLocale> {
  const folders = CODESETS.map(normalizeCodeset);
  return new Map(
    LOCALES.split(" ").map((entry, slot) => {
      const [, base, modifier, mark, number] = /([^@.:]+)([^.:]*)(.)(.*)/.exec(entry)!;
      const codeset = CODESETS[Number(number)]!;
      const spell = (spelling: string): string => base + (mark === "." ? `.${spelling}` : "") + modifier;
      const name = spell(codeset);
      const read = (category: Category): CategoryEntry | undefined =>
        readBundled({ ...splitName(name)!, name, codeset, slot }, category);
      return [spell(folders[Number(number)]!), { name, codeset, read }];
    }),
  );
}

/** glibc's supported locales. Core knows their names, and each category package brings its own data. */
export const bundledSource: LocaleSource = {
  name: "bundled",
  names: () => Array.from((byFolder ??= unpackLocales()).values(), (locale) => locale.name),
  find: (name) => (byFolder ??= unpackLocales()).get(name),
};
