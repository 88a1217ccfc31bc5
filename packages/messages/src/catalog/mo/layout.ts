// The layout of a `.mo` file: https://www.gnu.org/software/gettext/manual/html_node/MO-Files.html

/** The number that a `.mo` file begins with. */
export const MAGIC = 0x950412de;

/** The size of every number in the file. */
export const WORD_SIZE = 4;

/** The size of a table's row: a string's length, and then its offset. */
export const ROW_SIZE = 2 * WORD_SIZE;

/** Where the header's words are. Those from `macroCount` on are there if the minor revision is not 0. */
export const HEADER = {
  revision: 4,
  count: 8,
  originals: 12,
  translations: 16,
  macroCount: 28,
  macros: 32,
  systemCount: 36,
  systemOriginals: 40,
  systemTranslations: 44,
} as const;

/** The revision is the major one times this, plus the minor one. */
export const MAJOR_REVISION = 0x10000;

/** What ends the description of a string that has macros. */
export const NO_MORE_MACROS = 0xffffffff;
