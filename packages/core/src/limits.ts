/** The largest width or precision in a format. */
export const MAX_WIDTH = 65_535;
/** The longest format, in characters. */
export const MAX_FORMAT_LENGTH = 1_048_576;
/** The longest locale name, in characters. */
export const MAX_NAME_LENGTH = 255;
/** The deepest nesting of formats, expressions or `copy` directives. */
export const MAX_DEPTH = 100;
/** The largest file that loc reads, in bytes. */
export const MAX_FILE_SIZE = 268_435_456;
/** The value of a numeric `Lconv` member that the locale leaves unspecified. */
export const CHAR_MAX = 127;
