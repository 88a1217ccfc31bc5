/** Every category at once. */
export const LC_ALL = "LC_ALL";
/** Character classes, case, width and the codeset. */
export const LC_CTYPE = "LC_CTYPE";
/** Numbers that are not money. */
export const LC_NUMERIC = "LC_NUMERIC";
/** Dates and times. */
export const LC_TIME = "LC_TIME";
/** The order of text. */
export const LC_COLLATE = "LC_COLLATE";
/** Amounts of money. */
export const LC_MONETARY = "LC_MONETARY";
/** The language of messages, and yes and no. */
export const LC_MESSAGES = "LC_MESSAGES";
/** The paper size. */
export const LC_PAPER = "LC_PAPER";
/** People's names and salutations. */
export const LC_NAME = "LC_NAME";
/** Postal addresses, and the codes of the country and language. */
export const LC_ADDRESS = "LC_ADDRESS";
/** Telephone numbers. */
export const LC_TELEPHONE = "LC_TELEPHONE";
/** Metric or US units. */
export const LC_MEASUREMENT = "LC_MEASUREMENT";
/** Facts about the locale itself. */
export const LC_IDENTIFICATION = "LC_IDENTIFICATION";
/** The `nl_langinfo` item for the name of `LC_CTYPE`'s encoding. */
export const CODESET = "CODESET";
