import { type Locale, localeconv } from "@loc/core";
import "@loc/monetary";
import type { NumericData } from "@loc/numeric";

/** How a locale writes the digits of money. With no decimal point of its own, it uses that of `LC_NUMERIC`. */
export function digitStyle(locale: Locale): NumericData {
  const lconv = localeconv(locale);
  return {
    decimal_point: lconv.mon_decimal_point || lconv.decimal_point,
    thousands_sep: lconv.mon_thousands_sep,
    grouping: [...lconv.mon_grouping],
  };
}
