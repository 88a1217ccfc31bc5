import { expectOptions, LocaleError, type LocaleLike, MAX_WIDTH, quote } from "@loc/core";
import { type Amount, hasMinus, toDecimal } from "./decimal/decimal.ts";
import { numberStyle } from "./number-style.ts";

/** How {@link formatNumber} prints. */
export interface FormatNumberOptions {
  readonly locale?: LocaleLike;
  /** By default, as many as the value has when JavaScript prints it, or as a string was written. */
  readonly fractionDigits?: number;
  /** By default true. */
  readonly grouping?: boolean;
}

/** The digits after the point once the exponent is applied. */
function writtenPlaces(amount: Amount): number {
  const { digits, point } = toDecimal(amount);
  return Math.max(digits.length - point, 0);
}

/**
 * Prints a number with the locale's decimal point and grouping, never with an exponent.
 *
 * @example formatNumber(1234.5, { locale: "de_DE.UTF-8", fractionDigits: 2 }) // "1.234,50"
 */
export function formatNumber(value: Amount, options: FormatNumberOptions = {}): string {
  expectOptions(options);
  const { locale, fractionDigits, grouping = true } = options;
  if (
    fractionDigits !== undefined &&
    !(Number.isInteger(fractionDigits) && fractionDigits >= 0 && fractionDigits <= MAX_WIDTH)
  ) {
    throw new LocaleError(
      "EINVAL",
      `fractionDigits must be from 0 to ${MAX_WIDTH}, not ${quote(fractionDigits)}.`,
    );
  }
  // With no rounding asked for, a number means its shortest spelling rather than its exact binary value.
  const amount = fractionDigits === undefined && Number.isFinite(value) ? String(value) : value;
  const digits = numberStyle(locale, grouping).printFixed(amount, fractionDigits ?? writtenPlaces(amount));
  return hasMinus(value) ? `-${digits}` : digits;
}
