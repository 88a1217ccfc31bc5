import { noteThisCopy } from "../copies.ts";
import { LocaleError, quote } from "../error.ts";
import { type CategoryName, trackedCategories } from "../model/category-names.ts";
import { type Locale, localeWith, type Slots, slotsOf } from "../model/locale.ts";
import type { Sources } from "../model/source.ts";
import { C, type Resolved, resolveName } from "../sources/resolve-name.ts";

/** What each category of a `Locale` is set to. */
export interface Choices {
  /** A plain name is that of a variable whose category was not registered when it was read. */
  readonly byCategory: ReadonlyMap<string, Resolved | string>;
  /** For any category that `byCategory` lacks. */
  readonly others: Resolved;
  /** The value of `LANGUAGE`. */
  readonly language: string;
  /** Where the plain names are looked up. */
  readonly sources: Sources;
}

interface ChosenSlots extends Choices, Slots {
  slotOf(category: CategoryName): Resolved;
}

function slotOf(this: Choices, category: CategoryName): Resolved {
  if (!trackedCategories.has(category)) {
    throw new LocaleError(
      "EINVAL",
      `Unknown category ${quote(category)}. Import the package that registers it.`,
    );
  }
  const choice = this.byCategory.get(category);
  return (typeof choice === "string" ? resolveName(choice, this.sources) : choice) ?? this.others;
}

/** Makes the `Locale` of some choices. */
export function createLocale(choices: Choices): Locale {
  return localeWith({ ...choices, slotOf } as ChosenSlots);
}

/** The choices that a `Locale` was made of. */
export const choicesOf = (locale: Locale): ChosenSlots => slotsOf(locale) as ChosenSlots;

/** What one category of a `Locale` is set to. */
export function resolvedOf(locale: Locale, category: CategoryName): Resolved {
  return choicesOf(locale).slotOf(category);
}

noteThisCopy();

/** The locale in which a program starts. */
export const C_LOCALE: Locale = createLocale({ byCategory: new Map(), others: C, language: "", sources: [] });
