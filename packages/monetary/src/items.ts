// The category's `nl_langinfo` items.

/** The ISO 4217 code and a separator, as in `USD `. */
export const INT_CURR_SYMBOL = "INT_CURR_SYMBOL";
/** The local symbol, as in `$`. */
export const CURRENCY_SYMBOL = "CURRENCY_SYMBOL";
/** The local symbol after `-` if it precedes amounts, or `+` if it follows them. */
export const CRNCYSTR = "CRNCYSTR";
/** The decimal point in amounts. */
export const MON_DECIMAL_POINT = "MON_DECIMAL_POINT";
/** What separates groups of digits in amounts. */
export const MON_THOUSANDS_SEP = "MON_THOUSANDS_SEP";
/** The sizes of the groups of digits in amounts. */
export const MON_GROUPING = "MON_GROUPING";
/** The sign of an amount that is not negative. */
export const POSITIVE_SIGN = "POSITIVE_SIGN";
/** The sign of a negative amount. */
export const NEGATIVE_SIGN = "NEGATIVE_SIGN";
/** The number of fraction digits in the international format. */
export const INT_FRAC_DIGITS = "INT_FRAC_DIGITS";
/** The number of fraction digits in the local format. */
export const FRAC_DIGITS = "FRAC_DIGITS";
/** Whether the symbol precedes a positive amount. */
export const P_CS_PRECEDES = "P_CS_PRECEDES";
/** Whether the symbol precedes a negative amount. */
export const N_CS_PRECEDES = "N_CS_PRECEDES";
/** Where a space goes in a positive amount. */
export const P_SEP_BY_SPACE = "P_SEP_BY_SPACE";
/** Where a space goes in a negative amount. */
export const N_SEP_BY_SPACE = "N_SEP_BY_SPACE";
/** Where the sign goes in a positive amount. */
export const P_SIGN_POSN = "P_SIGN_POSN";
/** Where the sign goes in a negative amount. */
export const N_SIGN_POSN = "N_SIGN_POSN";
/** Whether the symbol precedes a positive amount, in the international format. */
export const INT_P_CS_PRECEDES = "INT_P_CS_PRECEDES";
/** Whether the symbol precedes a negative amount, in the international format. */
export const INT_N_CS_PRECEDES = "INT_N_CS_PRECEDES";
/** Where a space goes in a positive amount, in the international format. */
export const INT_P_SEP_BY_SPACE = "INT_P_SEP_BY_SPACE";
/** Where a space goes in a negative amount, in the international format. */
export const INT_N_SEP_BY_SPACE = "INT_N_SEP_BY_SPACE";
/** Where the sign goes in a positive amount, in the international format. */
export const INT_P_SIGN_POSN = "INT_P_SIGN_POSN";
/** Where the sign goes in a negative amount, in the international format. */
export const INT_N_SIGN_POSN = "INT_N_SIGN_POSN";
