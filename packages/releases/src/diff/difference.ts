import type { CategoryName, KeywordValue } from "@loc/core";

/** One thing in which two locales differ. */
export interface Difference {
  readonly category: CategoryName;
  /**
   * A keyword of locale sources, such as `currency_symbol`. In `LC_COLLATE` it is `order`. In `LC_CTYPE` it is the
   * name of a class or a map, such as `alpha` or `toupper`, or `charmap`, `width`, `outdigit`, `translit`,
   * `translit_ignore` or `default_missing`.
   */
  readonly keyword: string;
  /** The first locale's value, or what it gives for the `example`. `null` if it has none. */
  readonly from: KeywordValue | boolean | object | null;
  /** The same for the second locale. */
  readonly to: KeywordValue | boolean | object | null;
  /** For an order, two texts that `strcoll` compares differently. For a table of characters, one that changed. */
  readonly example?: readonly string[];
  /** For a table of characters, how many changed. */
  readonly count?: number;
  /** Set, with no `example`, for an order that may differ: it is proved neither the same nor changed. */
  readonly reason?: string;
}

/** A difference within a category that is known. */
export type Finding = Omit<Difference, "category">;
