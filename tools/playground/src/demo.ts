import type { CategoryName, Locale } from "@loc/core";

/** One card of the playground. Its functions get the texts of its fields, in order. */
export interface Demo {
  readonly title: string;
  readonly category: CategoryName;
  /** Another category that shows in its result. */
  readonly alsoUses?: CategoryName;
  /** Each field's label and first text. A function's text follows the locale until the user changes it. */
  readonly fields: Readonly<Record<string, string | ((locale: Locale) => string)>>;
  /** Texts to try in the first field. */
  readonly presets: readonly string[];
  loc(locale: Locale, ...texts: string[]): string;
  /** The nearest that `Intl` comes, which has no formats and parses nothing. */
  intl?(tag: string, locale: Locale, ...texts: string[]): string;
  /** Explains a difference between loc's result, `printed`, and `Intl`'s. */
  note?(printed: string, tag: string, locale: Locale, ...texts: string[]): string;
  /** The functions to import, by module. */
  readonly imports: Readonly<Record<string, string>>;
  /** The call, given each text as a string literal. */
  call(...literals: string[]): string;
}
