// The category's `nl_langinfo` items.

/** The decimal point. */
export const DECIMAL_POINT = "DECIMAL_POINT";
/** POSIX's name for `DECIMAL_POINT`. */
export const RADIXCHAR = "RADIXCHAR";
/** What separates groups of digits. */
export const THOUSANDS_SEP = "THOUSANDS_SEP";
/** POSIX's name for `THOUSANDS_SEP`. */
export const THOUSEP = "THOUSEP";
/** The sizes of the groups of digits, as in `3;3`. */
export const GROUPING = "GROUPING";
