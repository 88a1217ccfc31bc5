import { expectOptions, expectString, type LocaleLike } from "@loc/core";
import { collationOf } from "./collation.ts";
import { type CollatorOptions, withTies } from "./ties.ts";

function expectStrings(a: unknown, b: unknown): void {
  expectString(a, "the first text to compare");
  expectString(b, "the second text to compare");
}

/**
 * Compares two strings in a locale's order: -1 if `a` comes first, 1 if `b` does, and 0 if they tie.
 *
 * @example strcoll("Äpfel", "Birnen", "de_DE.UTF-8") // -1
 */
export function strcoll(a: string, b: string, locale?: LocaleLike): number {
  expectStrings(a, b);
  return collationOf(locale).compare(a, b);
}

/**
 * Makes a `strcoll` for `Array.prototype.sort`. It keeps its locale, whatever the current one becomes.
 *
 * @example words.sort(createCollator("sv_SE.UTF-8"))
 */
export function createCollator(
  locale?: LocaleLike,
  options?: CollatorOptions,
): (a: string, b: string) => number;
/** Makes a `strcoll`, as the callback of `names.map(createCollator)`. */
export function createCollator(locale?: LocaleLike): (a: string, b: string) => number;
export function createCollator(
  locale?: LocaleLike,
  options: CollatorOptions = {},
): (a: string, b: string) => number {
  // As a callback of `map`, it is given an index here.
  if (typeof options !== "number") expectOptions(options);
  const { compare } = withTies(collationOf(locale), options?.ties);
  return (a, b) => {
    expectStrings(a, b);
    return compare(a, b);
  };
}
