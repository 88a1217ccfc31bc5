import {
  availableLocales,
  CHAR_MAX,
  CODESET,
  type Locale,
  localeconv,
  LocaleError,
  memoize,
  nl_langinfo,
  perLocale,
  quote,
} from "@loc/core";
import type { MonetaryData } from "@loc/monetary";

/** A currency that glibc lacks, or that is to be written otherwise. */
export interface Currency {
  /** What `%i` prints, such as `USD`. */
  readonly code: string;
  /** What `%n` prints. */
  readonly symbol: string;
  /** How many digits follow the point. */
  readonly digits: number;
}

/** A currency as one reader is shown it. */
export interface ForeignCurrency extends Pick<MonetaryData, "frac_digits" | "int_frac_digits"> {
  readonly code: string;
  readonly symbol: string;
  /** Whether the reader would take the symbol for that of their own currency. */
  readonly needsCode?: boolean;
}

const uses = (code: string, locale: Locale | string): boolean =>
  localeconv(locale).int_curr_symbol.startsWith(code);

/** How most of a currency's locales write it: those of the country that its code names, if it has any. */
function usualConventions(code: string): MonetaryData | undefined {
  const names = availableLocales();
  for (const part of [`_${code.slice(0, 2)}`, ""]) {
    const found = names
      .filter((name) => name.includes(part) && nl_langinfo(CODESET, name) === "UTF-8" && uses(code, name))
      .map((name) => localeconv(name));
    const votes = (own: MonetaryData): number =>
      found.filter(
        (other) => other.currency_symbol === own.currency_symbol && other.frac_digits === own.frac_digits,
      ).length;
    if (found.length) return found.sort((a, b) => votes(b) - votes(a))[0];
  }
  return undefined;
}

// Kept by reader, since names get new `Locale`s when the sources change.
const finderFor = /* @__PURE__ */ perLocale((reader) =>
  memoize((code) => (uses(code, reader) ? localeconv(reader) : usualConventions(code)), 16),
);

function lookUp(given: string | Currency, reader: Locale): ForeignCurrency | undefined {
  if (typeof given === "string") {
    const code = given.toUpperCase();
    const found = /^[A-Z]{3}$/.test(code) ? finderFor(reader)(code) : undefined;
    return found && { ...found, code, symbol: found.currency_symbol };
  }
  const { code, symbol, digits } = Object(given) as Currency;
  const isWhole =
    typeof code === "string" &&
    code &&
    typeof symbol === "string" &&
    Number.isInteger(digits) &&
    digits >= 0 &&
    digits < CHAR_MAX;
  return isWhole ? { code, symbol, frac_digits: digits, int_frac_digits: digits } : undefined;
}

/** `kr` and `Kr.` look alike, and so do `¥` and `￥`, or `$` and the end of `HK$`. */
function looksLike(symbol: string, own: string): boolean {
  const [a = "", b = ""] = [symbol, own].map((text) =>
    text.normalize("NFKC").toLowerCase().replace(/[. ]/g, ""),
  );
  return /^\p{Sc}$/u.test(a) ? b.includes(a) : !!a && a === b;
}

/** What the option `currency` means to a reader. */
export function readCurrency(given: string | Currency, reader: Locale): ForeignCurrency {
  const currency = lookUp(given, reader);
  if (!currency) {
    const advice = 'Pass an ISO 4217 code of glibc\'s, or { code: "XTS", symbol: "¤", digits: 2 }.';
    throw new LocaleError("EINVAL", `Unknown currency ${quote(given)}.`, {
      reason: "unknown-currency",
      advice,
    });
  }
  const needsCode =
    !uses(currency.code, reader) && looksLike(currency.symbol, localeconv(reader).currency_symbol);
  return { ...currency, needsCode };
}
