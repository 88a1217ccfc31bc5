import type { NumericData } from "../category.ts";
import { insertSeparators } from "../group-digits.ts";
import { type Amount, toDecimal } from "./decimal.ts";
import { toFixedParts } from "./round.ts";

/**
 * Prints an amount's digits without its sign, grouped, and rounded to `places` after the point with ties to even.
 *
 * @example printDigits(-1234.5, { decimal_point: ",", thousands_sep: ".", grouping: [3] }, 2) // "1.234,50"
 */
export function printDigits(amount: Amount, style: NumericData, places: number): string {
  const [whole, fraction] = toFixedParts(toDecimal(amount), places);
  return (
    insertSeparators(whole, style.grouping, style.thousands_sep) +
    (fraction && style.decimal_point + fraction)
  );
}
