import { toLanguageTag } from "../names/language-tag.ts";
import { type CategoryName, categoryNames } from "./category-names.ts";

/** A `Locale`, or a name that `newlocale` accepts. */
export type LocaleLike = Locale | string;

/** What a `Locale` holds: a slot for each category. */
export interface Slots {
  /** The name that was given, and the one that its source has for it. */
  slotOf(category: CategoryName): { readonly name: string; readonly sourceName: string };
}

/** Reads a `Locale`'s slots, which only core may see. */
export let slotsOf: (locale: Locale) => Slots;

/** Makes a `Locale`, which users do through `newlocale`. */
export let localeWith: (slots: Slots) => Locale;

/** An immutable choice of a locale for each category: C's `locale_t`. `newlocale` makes one. */
export class Locale {
  readonly #slots: Slots;

  static {
    slotsOf = (locale) => locale.#slots;
    localeWith = (slots) => new Locale(slots);
  }

  private constructor(slots: Slots) {
    this.#slots = slots;
    // A copy, as in `workerData`, keeps only this. Without it the copy would pass for empty variables or options.
    Object.freeze(Object.assign(this, { isLocale: true }));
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
    return category === "LC_ALL" ? this.name : this.#slots.slotOf(category).name;
  }

  /** A BCP 47 tag that `Intl` accepts, for one category's locale: by default that of `LC_MESSAGES`. */
  toLanguageTag(category: CategoryName | "LC_ALL" = "LC_ALL"): string {
    return toLanguageTag(this.#slots.slotOf(category === "LC_ALL" ? "LC_MESSAGES" : category).sourceName);
  }

  /** The same as `name`. */
  toString(): string {
    return this.name;
  }

  /** The same as `name`, so that `JSON.stringify` writes what `newlocale` reads. */
  toJSON(): string {
    return this.name;
  }
}

/** Whether an object is a `Locale`, a copy of one, or one that another copy of core made. */
export function looksLikeLocale(value: object): boolean {
  return (value as { isLocale?: unknown }).isLocale === true;
}
