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
 * @param options A number is ignored, so that `names.map(createCollator)` works.
 * @example words.sort(createCollator("sv_SE.UTF-8"))
 */
export function createCollator(
  locale?: LocaleLike,
  options?: CollatorOptions | number,
): (a: string, b: string) => number {
  const chosen = typeof options === "number" ? undefined : options;
  expectOptions(chosen);
  const { compare } = withTies(collationOf(locale), chosen?.ties);
  return (a, b) => {
    expectStrings(a, b);
    return compare(a, b);
  };
}
