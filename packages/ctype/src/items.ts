// The `nl_langinfo` items of `LC_CTYPE`. Core itself answers `CODESET`.

/** How the locale writes the digit 0. */
export const _NL_CTYPE_OUTDIGIT0_MB = "_NL_CTYPE_OUTDIGIT0_MB";
/** How the locale writes the digit 1. */
export const _NL_CTYPE_OUTDIGIT1_MB = "_NL_CTYPE_OUTDIGIT1_MB";
/** How the locale writes the digit 2. */
export const _NL_CTYPE_OUTDIGIT2_MB = "_NL_CTYPE_OUTDIGIT2_MB";
/** How the locale writes the digit 3. */
export const _NL_CTYPE_OUTDIGIT3_MB = "_NL_CTYPE_OUTDIGIT3_MB";
/** How the locale writes the digit 4. */
export const _NL_CTYPE_OUTDIGIT4_MB = "_NL_CTYPE_OUTDIGIT4_MB";
/** How the locale writes the digit 5. */
export const _NL_CTYPE_OUTDIGIT5_MB = "_NL_CTYPE_OUTDIGIT5_MB";
/** How the locale writes the digit 6. */
export const _NL_CTYPE_OUTDIGIT6_MB = "_NL_CTYPE_OUTDIGIT6_MB";
/** How the locale writes the digit 7. */
export const _NL_CTYPE_OUTDIGIT7_MB = "_NL_CTYPE_OUTDIGIT7_MB";
/** How the locale writes the digit 8. */
export const _NL_CTYPE_OUTDIGIT8_MB = "_NL_CTYPE_OUTDIGIT8_MB";
/** How the locale writes the digit 9. */
export const _NL_CTYPE_OUTDIGIT9_MB = "_NL_CTYPE_OUTDIGIT9_MB";
