import { LocaleError, quote } from "../error.ts";
import { perLocale } from "../locale/current-locale.ts";
import { type LocaleLike, resolvedOf } from "../locale/locale.ts";
import { memoizeWeakly } from "../memoize.ts";
import { type DataProvider, providers } from "./bundled-source.ts";
import { CATEGORY_NAME, type CategoryName, trackedCategories } from "./category-names.ts";
import { freezeValues } from "./keyword-table.ts";
import type { Keyword, KeywordValue } from "./keywords.ts";
import { readCategory } from "./read-category.ts";

/** A category's values when nothing more is known of them. */
export type KeywordValues = Readonly<Record<string, KeywordValue>>;

/** What a package tells core about its category. `Data` is the category's values in one locale. */
export interface CategoryDefinition<Data extends object = KeywordValues> {
  /** Also the name of its environment variable, and of its section in locale sources. */
  readonly name: CategoryName;
  /** The values in the C locale, and in any locale that has none of its own. */
  readonly c: Data;
  /** The keywords of its section in locale sources, each a member of `Data`. Without them a source can only `copy`. */
  readonly keywords?: { readonly [Name in keyof Data]?: Keyword<Data[Name], Data> };
  /** Its `nl_langinfo` items: a member of `Data`, or a function of it. */
  readonly items?: Readonly<Record<string, keyof Data | ((data: Data) => KeywordValue)>>;
  /** The members of `Data` that `localeconv` gives. */
  readonly lconv?: readonly (keyof Data & string)[];
  /**
   * For a package with a module for each locale, their common prefix, as in `@loc/time/locales`. A bundled locale
   * that nobody provided is then an error that names the import, instead of having the C values.
   */
  readonly localeModules?: string;
}

/** A registered category. */
export interface Category<Data extends object = KeywordValues> extends CategoryDefinition<Data> {
  /** Its values in a locale, by default the current one. */
  readonly data: (locale?: LocaleLike) => Data;
  /** Makes a fast getter for something costly. `compute` runs once for each distinct `Data` object. */
  derive<T>(compute: (data: Data) => T): (locale?: LocaleLike) => T;
  /** Adds data for bundled locales. Earlier providers are asked first. */
  provide(provider: DataProvider<Data>): void;
}

/** The registered categories, by name. */
export const categories = new Map<string, Category>();

/** The category of each `nl_langinfo` item. */
export const itemOwners = new Map<string, Category>();

function checkDefinition({ name, items = {}, lconv = [] }: CategoryDefinition): void {
  const refuse = (problem: string): never => {
    throw new LocaleError("EINVAL", `Cannot register the category ${quote(name)}: ${problem}.`);
  };
  if (!CATEGORY_NAME.test(name)) refuse("give it a name in capitals that begins with LC_, other than LC_ALL");
  if (categories.has(name))
    refuse("it is registered already. Choose another name, or load its package only once");
  for (const item of Object.keys(items)) {
    const owner = item === "CODESET" ? "LC_CTYPE" : itemOwners.get(item)?.name;
    if (owner) refuse(`the item ${item} belongs to ${owner}. Choose another name`);
  }
  for (const other of categories.values()) {
    const member = lconv.find((member) => other.lconv?.includes(member));
    if (member) refuse(`the localeconv member ${member} belongs to ${other.name}. Choose another name`);
  }
}

/**
 * Adds a category. A name, item or `localeconv` member that is taken throws `EINVAL`, and nothing is registered.
 *
 * @example
 * const paper = registerCategory({ name: "LC_PAPER", c: { width: 210 }, items: { PAPER_WIDTH: "width" } });
 * paper.data("en_US.UTF-8").width;
 */
export function registerCategory<Data extends object>(definition: CategoryDefinition<Data>): Category<Data> {
  checkDefinition(definition as unknown as CategoryDefinition);
  const { name } = definition;
  const ownProviders: DataProvider<Data>[] = [];
  const data = perLocale((locale) => readCategory(resolvedOf(locale, name), untyped).values as Data);
  const category: Category<Data> = {
    ...definition,
    c: freezeValues(definition.c),
    data,
    derive(compute) {
      const computeOnce = memoizeWeakly(compute);
      return perLocale((locale) => computeOnce(data(locale)));
    },
    provide: (provider) => void ownProviders.push(provider),
  };
  const untyped = category as unknown as Category;
  categories.set(name, untyped);
  providers.set(name, ownProviders);
  trackedCategories.add(name);
  for (const item of Object.keys(definition.items ?? {})) itemOwners.set(item, untyped);
  return category;
}

/** The category of that name, if its package is loaded. */
export function findCategory(name: string): Category | undefined {
  return categories.get(name);
}
