import type { LocaleLike } from "@loc/core";
import { numeric, type NumericData } from "./category.ts";
import type { Amount } from "./decimal/decimal.ts";
import { printDigits } from "./decimal/print-digits.ts";
import { tunePrinter } from "./decimal/tune-printer.ts";

const MOST_KEPT_PLACES = 20;

/** A locale's way to write numbers, grouped or not. */
export interface NumberStyle extends NumericData {
  /** `printDigits` in this style. */
  printFixed(amount: Amount, places: number): string;
}

function createStyle(data: NumericData): NumberStyle {
  const printers: ((amount: Amount) => string)[] = [];
  return {
    ...data,
    printFixed(amount, places) {
      if (places > MOST_KEPT_PLACES) return printDigits(amount, data, places);
      return (printers[places] ??= tunePrinter((any) => printDigits(any, data, places), places))(amount);
    },
  };
}

const stylesOf = /* @__PURE__ */ numeric.derive((data) => [
  createStyle({ ...data, grouping: [] }),
  createStyle(data),
]);

/** The style of a locale's `LC_NUMERIC`. */
export function numberStyle(locale: LocaleLike | undefined, grouped: boolean): NumberStyle {
  return stylesOf(locale)[grouped ? 1 : 0]!;
}
