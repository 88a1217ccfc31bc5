import { LocaleError, quote } from "../error.ts";
import { toLanguageTag } from "../names/language-tag.ts";
import { C, type Resolved, resolveName } from "../names/resolve-name.ts";
import { type CategoryName, categoryNames, trackedCategories } from "../registry/category-names.ts";

/** A `Locale`, or a name that `newlocale` accepts. */
export type LocaleLike = Locale | string;

/** What a `Locale` holds. */
export interface Choices {
  /** A plain name is that of a variable whose category was not registered when it was read. */
  readonly byCategory: ReadonlyMap<string, Resolved | string>;
  /** For any category that `byCategory` lacks. */
  readonly others: Resolved;
  /** The value of `LANGUAGE`. */
  readonly language: string;
}

/** Reads a `Locale`'s choices, which only core may see. */
export let choicesOf: (locale: Locale) => Choices;

/** Makes a `Locale`, which users do through `newlocale`. */
export let createLocale: (choices: Choices) => Locale;

/** An immutable choice of a locale for each category: C's `locale_t`. `newlocale` makes one. */
export class Locale {
  readonly #choices: Choices;

  static {
    choicesOf = (locale) => locale.#choices;
    createLocale = (choices) => new Locale(choices);
  }

  private constructor(choices: Choices) {
    this.#choices = choices;
    Object.freeze(this);
  }

  /** The one name of all categories, or a mixture name (`LC_CTYPE=…;LC_NUMERIC=…`) that restores them. */
  get name(): string {
    const categories = categoryNames();
    const names = categories.map((category) => this.nameOf(category));
    if (names.every((name) => name === names[0])) return names[0]!;
    return categories.map((category, i) => `${category}=${names[i]}`).join(";");
  }

  /** The name of one category's locale. */
  nameOf(category: CategoryName | "LC_ALL"): string {
    return category === "LC_ALL" ? this.name : resolvedOf(this, category).name;
  }

  /** A BCP 47 tag that `Intl` accepts, for one category's locale: by default that of `LC_MESSAGES`. */
  toLanguageTag(category: CategoryName | "LC_ALL" = "LC_ALL"): string {
    const { name, matches } = resolvedOf(this, category === "LC_ALL" ? "LC_MESSAGES" : category);
    return toLanguageTag(matches[0]?.locale.name ?? name);
  }

  /** The same as `name`. */
  toString(): string {
    return this.name;
  }
}

/** The locale in which a program starts. */
export const C_LOCALE: Locale = createLocale!({ byCategory: new Map(), others: C, language: "" });

/** What one category of a `Locale` is set to. */
export function resolvedOf(locale: Locale, category: CategoryName): Resolved {
  if (!trackedCategories.has(category)) {
    throw new LocaleError(
      "EINVAL",
      `Unknown category ${quote(category)}. Import the package that registers it.`,
    );
  }
  const { byCategory, others } = choicesOf(locale);
  const choice = byCategory.get(category);
  return (typeof choice === "string" ? resolveName(choice) : choice) ?? others;
}
