import { type Locale, localeconv, perLocale } from "@loc/core";
import type { NumericData } from "@loc/numeric";
import { digitStyle } from "../digit-style.ts";
import { type BrowserStyle, browserStyle } from "./browser-style.ts";

/** What can stand beside the digits. Each may come once. */
export type Role = "symbol" | "plus" | "minus" | "open" | "close";

/** One spelling of a role. */
export interface Mark {
  readonly role: Role;
  readonly text: string;
}

/** The ways in which a locale's amounts are written. */
export interface MoneySyntax {
  readonly locale: Locale;
  /** The longest first, since "R" is a prefix of "RON". */
  readonly marks: readonly Mark[];
  readonly own: NumericData;
  readonly browser: BrowserStyle | undefined;
}

function marksOf(locale: Locale, browserSymbol = ""): Mark[] {
  const { currency_symbol, int_curr_symbol, positive_sign, negative_sign } = localeconv(locale);
  const symbols = [currency_symbol, int_curr_symbol, int_curr_symbol.slice(0, 3), browserSymbol];
  const spellings: Record<Role, string[]> = {
    // Keyboards have the compatibility forms: ¥ for ￥, and Rs for ₨.
    symbol: symbols.flatMap((symbol) => [symbol, symbol.normalize("NFKC")]),
    plus: [positive_sign, "+"],
    minus: [negative_sign, "-", "−"],
    open: ["("],
    close: [")"],
  };
  return Object.entries(spellings)
    .flatMap(([role, texts]) => texts.map((text) => ({ role: role as Role, text: text.trim() })))
    .filter((mark) => mark.text !== "")
    .sort((a, b) => b.text.length - a.text.length);
}

/** The syntax of a locale, by default the current one. */
export const syntaxOf = /* @__PURE__ */ perLocale((locale): MoneySyntax => {
  const browser = browserStyle(locale);
  return { locale, marks: marksOf(locale, browser?.symbol), own: digitStyle(locale), browser };
});
