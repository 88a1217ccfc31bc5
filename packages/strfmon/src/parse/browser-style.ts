import { LC_MONETARY, type Locale, localeconv, memoize } from "@loc/core";
import type { NumericData } from "@loc/numeric";

/** How `Intl` writes a locale's money. Its data is CLDR's, which often differs from glibc's. */
export interface BrowserStyle extends NumericData {
  readonly symbol: string;
}

/** Long enough to show the sizes of two groups. */
const SAMPLE = 1_000_000_000;

const askIntl = /* @__PURE__ */ memoize((key): BrowserStyle | null => {
  const [tag = "", currency] = key.split(" ");
  // For a language that it lacks, Intl would answer with the host's.
  if (Intl.NumberFormat.supportedLocalesOf(tag).length === 0) return null;
  const format = new Intl.NumberFormat(tag, { style: "currency", currency, minimumFractionDigits: 2 });
  const parts = format.formatToParts(SAMPLE);
  const textsOf = (type: string): string[] =>
    parts.filter((part) => part.type === type).map((part) => part.value);
  const groupSizes = textsOf("integer").map((digits) => [...digits].length);
  return {
    symbol: textsOf("currency").join(""),
    decimal_point: textsOf("decimal")[0] ?? "",
    thousands_sep: textsOf("group")[0] ?? "",
    grouping: groupSizes.slice(1).reverse(),
  };
});

/** How `Intl` writes a locale's own currency, if the locale has one and `Intl` knows its language. */
export function browserStyle(locale: Locale): BrowserStyle | undefined {
  const currency = localeconv(locale).int_curr_symbol.slice(0, 3);
  if (!/^[A-Z]{3}$/.test(currency)) return undefined;
  return askIntl(`${locale.toLanguageTag(LC_MONETARY)} ${currency}`) ?? undefined;
}
