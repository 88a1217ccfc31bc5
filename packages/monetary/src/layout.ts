import { expectOptions, LocaleError, type LocaleLike, quote } from "@loc/core";
import { monetary } from "./category.ts";

/** Which of a locale's layouts {@link moneyLayout} gives. */
export interface LayoutOptions {
  readonly locale?: LocaleLike;
  readonly negative?: boolean;
  /** Use the ISO 4217 code and the `int_` members. */
  readonly international?: boolean;
  /** By default true. */
  readonly symbol?: boolean;
  /** In place of the locale's `sign_posn`. */
  readonly signPosition?: number;
  /** In place of the locale's own code and symbol. */
  readonly currency?: { readonly code: string; readonly symbol: string };
}

/** What stands on each side of an amount's digits. */
export interface MoneyLayout {
  readonly prefix: string;
  readonly suffix: string;
}

// The layouts by `sign_posn`, and then by `sep_by_space`. `#` is the digits, `$` the symbol and `-` the sign. `_` is
// the symbol's own space, which goes when the symbol does.
const SYMBOL_LAST = [
  ["(#$)", "(#_$)", "(#$)"], // Parentheses.
  ["-#$", "-#_$", "-#$"], // The sign first.
  ["#$-", "#_$-", "#$ -"], // The sign last.
  ["#-$", "# -$", "#-_$"], // The sign before the symbol.
  ["#$-", "#_$-", "#$ -"], // The sign after the symbol.
];
const SYMBOL_FIRST = [
  ["($#)", "($_#)", "($#)"],
  ["-$#", "-$_#", "- $#"],
  ["$#-", "$_#-", "$#-"],
  ["-$#", "-$_#", "- $#"],
  ["$-#", "$- #", "$_-#"],
];
const SIGN_FIRST = 1;
const NO_SPACE = 0;

/**
 * Places the sign and the currency symbol around an amount, as glibc does. Where the locale leaves it open, the
 * sign comes first and then the symbol, with no space.
 *
 * @example moneyLayout({ locale: "de_DE.UTF-8", negative: true }) // { prefix: "-", suffix: " €" }
 */
export function moneyLayout(options: LayoutOptions = {}): MoneyLayout {
  expectOptions(options);
  const { negative = false, international = false, symbol = true, signPosition, currency } = options;
  if (Object(signPosition) === signPosition)
    throw new LocaleError("EINVAL", `Pass a number as signPosition, not ${quote(signPosition)}.`);
  const data = monetary.data(options.locale);
  const kind = `${international ? "int_" : ""}${negative ? "n" : "p"}` as const;
  const byPosition = data[`${kind}_cs_precedes`] ? SYMBOL_FIRST : SYMBOL_LAST;
  const bySpace = byPosition[signPosition ?? data[`${kind}_sign_posn`]] ?? byPosition[SIGN_FIRST]!;
  const layout = bySpace[data[`${kind}_sep_by_space`]] ?? bySpace[NO_SPACE]!;

  const code = data.int_curr_symbol;
  const [name, space] = international
    ? [currency?.code ?? code.slice(0, 3), code.slice(3)]
    : [currency?.symbol ?? data.currency_symbol, " "];
  const pieces: Record<string, string> = {
    $: symbol ? name : "",
    _: symbol ? space : "",
    "-": negative ? data.negative_sign || "-" : data.positive_sign,
    "(": negative ? "(" : "",
    ")": negative ? ")" : "",
  };
  const [prefix = "", suffix = ""] = layout
    .split("#")
    .map((side) => side.replace(/\S/g, (mark) => pieces[mark]!));
  return { prefix, suffix };
}
