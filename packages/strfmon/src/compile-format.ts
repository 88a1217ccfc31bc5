import { CHAR_MAX, errorAt, type Locale, localeconv, quote } from "@loc/core";
import { type MoneyLayout, moneyLayout } from "@loc/monetary";
import {
  type Amount,
  checkFormatLimits,
  countCodePoints,
  groupDigits,
  printDigits,
  signOf,
  tunePrinter,
} from "@loc/numeric";
import type { ForeignCurrency } from "./currency.ts";
import { digitStyle } from "./digit-style.ts";
import { alignAsGlibc, alignBothSides, type LayoutPair, measureOf, type Padding } from "./padding.ts";
import { type Conversion, IN_PARENTHESES, parseFormat } from "./parse-format.ts";

const DEFAULT_PLACES = 2;

/** What a format is compiled for. */
export interface Settings {
  readonly locale: Locale;
  readonly padding: Padding;
  /** By default, the locale's own. */
  readonly currency?: ForeignCurrency;
}

function layoutsOf(conversion: Conversion, { locale, padding, currency }: Settings): LayoutPair {
  const { signStyle } = conversion;
  const international = conversion.international || currency?.needsCode;
  const { p_sign_posn, n_sign_posn } = localeconv(locale);
  const layoutOf = (negative: boolean, symbol: boolean): MoneyLayout => {
    // As in glibc, an explicit + takes the local position of the sign, even for %i.
    const local = negative ? n_sign_posn : p_sign_posn;
    const signPosition = { "(": IN_PARENTHESES, "+": local }[signStyle];
    return moneyLayout({ locale, negative, international, symbol, signPosition, currency });
  };
  const pairOf = (symbol: boolean): LayoutPair => [layoutOf(false, symbol), layoutOf(true, symbol)];
  const layouts = pairOf(conversion.symbol);
  if (conversion.leftPrecision === undefined) return layouts;
  return padding === "glibc"
    ? alignAsGlibc(layouts, pairOf(true), measureOf(padding, locale))
    : alignBothSides(layouts);
}

/** Gives a conversion's printers: for amounts that are not negative, and for those that are. */
function compileConversion(conversion: Conversion, settings: Settings): ((amount: Amount) => string)[] {
  const { locale, padding, currency } = settings;
  const { fill, left, width, leftPrecision } = conversion;
  const style = { ...digitStyle(locale), ...(conversion.grouping ? {} : { grouping: [] }) };
  const usualPlaces = (currency ?? localeconv(locale))[
    conversion.international ? "int_frac_digits" : "frac_digits"
  ];
  const places = conversion.rightPrecision ?? (usualPlaces === CHAR_MAX ? DEFAULT_PLACES : usualPlaces);
  const layouts = layoutsOf(conversion, settings);
  const measure = measureOf(padding, locale);
  // `#n` leaves room for the separators that n digits would have.
  const fractionWidth = places > 0 ? 1 + places : 0;
  const digitsWidth = leftPrecision
    ? groupDigits("0".repeat(leftPrecision), style.grouping, ",").length + fractionWidth
    : 0;

  const print = (amount: Amount, { prefix, suffix }: MoneyLayout): string => {
    const digits = printDigits(amount, style, places);
    const filling = digitsWidth ? fill.repeat(Math.max(digitsWidth - countCodePoints(digits), 0)) : "";
    const text = prefix + filling + digits + suffix;
    const spaces = width ? " ".repeat(Math.max(width - measure(text), 0)) : "";
    return left ? text + spaces : spaces + text;
  };
  return layouts.map((layout) => tunePrinter((amount) => print(amount, layout), places));
}

/** A format that is ready to print. */
export interface CompiledFormat {
  readonly print: (amounts: readonly Amount[]) => string;
  /** Amounts past this many are spare. */
  readonly amountCount: number;
}

/** Compiles a format for one locale. */
export function compileFormat(format: string, settings: Settings): CompiledFormat {
  const { texts, conversions } = parseFormat(format);
  const printers = conversions.map((conversion) => compileConversion(conversion, settings));
  const refuse = (amounts: readonly Amount[], i: number): never => {
    const wanted = `must be a finite number, a bigint or a string such as "-1234.5", not ${quote(amounts[i])}`;
    throw errorAt(
      format,
      conversions[i]!.offset,
      `amount ${i + 1} ${i < amounts.length ? wanted : "is missing"}`,
    );
  };
  const printOne = (amounts: readonly Amount[], i: number): string => {
    const amount = amounts[i]!;
    const sign = signOf(amount) ?? refuse(amounts, i);
    return printers[i]![sign < 0 ? 1 : 0]!(amount);
  };
  const printAll = (amounts: readonly Amount[]): string =>
    texts.reduce((result, text, i) => {
      const piece = printOne(amounts, i - 1);
      checkFormatLimits(format, 0, result.length + piece.length);
      return result + piece + text;
    });
  const isLoneAmount = conversions.length === 1 && texts.every((text) => text === "");
  return {
    print: isLoneAmount ? (amounts) => printOne(amounts, 0) : printAll,
    amountCount: conversions.length,
  };
}
