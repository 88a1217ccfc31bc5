import type { DataProvider } from "./bundled-locale.ts";
import type { CategoryName } from "./category-names.ts";
import type { Keyword, KeywordValue, KeywordValues } from "./keyword.ts";
import type { LocaleLike } from "./locale.ts";

/** What a category needs to know of the definition whose rules it reads. */
export interface RulesContext {
  readonly codeset: string;
  /** Throws the error for a bad definition, given a sentence that says what is wrong. */
  readonly fail: (problem: string) => never;
}

/** What a package tells core about its category. `Data` is the category's values in one locale. */
export interface CategoryDefinition<Data extends object = KeywordValues> {
  /** Also the name of its environment variable, and of its section in locale sources. */
  readonly name: CategoryName;
  /** The values in the C locale, and in any locale that has none of its own. */
  readonly c: Data;
  /** The keywords of its section in locale sources, each a member of `Data`. Without them a source can only `copy`. */
  readonly keywords?: { readonly [Name in keyof Data]?: Keyword<Data[Name], Data> };
  /** For a category of rules rather than keywords: checks a definition's `rules`, and gives what builds the data. */
  readonly readRules?: (rules: unknown, context: RulesContext) => () => Data;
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

/** Each category's providers. */
export const providers = new Map<string, DataProvider<object>[]>();
