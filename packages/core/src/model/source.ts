import type { Category } from "./category.ts";

/** A category of one locale: its values, or the name of the locale that has them. */
export type CategoryEntry = { readonly values: object } | { readonly copy: string };

/** A locale that a source has. */
export interface SourceLocale {
  /** Its name in the source, such as `de_DE.UTF-8`. */
  readonly name: string;
  /** As `nl_langinfo(CODESET)` gives it. */
  readonly codeset: string;
  /**
   * Called at a category's first use; `undefined` leaves the category to the next source. Return the same `values`
   * object each time, since what categories derive from it is cached by identity.
   */
  read(category: Category): CategoryEntry | undefined;
}

/** A place where locales come from. */
export interface LocaleSource {
  /** Tells it from other sources, as in `bundled`. */
  readonly name: string;
  /** Set for a whole set of locales, such as another release's, that takes the place of the bundled ones. */
  readonly standsForBundled?: true;
  /** The names that `availableLocales` lists. */
  names(): Iterable<string>;
  /**
   * Looks one spelling up, as in a folder. Core asks for each of `nameVariants`, so `de_DE.utf8` finds every
   * spelling of that locale. The name is always safe as a file name.
   */
  find(name: string): SourceLocale | undefined;
}

/** Sources in the order in which they are asked. A list never changes, so what names mean is cached by its identity. */
export type Sources = readonly LocaleSource[];
