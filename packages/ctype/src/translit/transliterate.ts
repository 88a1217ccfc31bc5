import type { LocaleLike } from "@loc/core";
import type { Repertoire } from "./speller.ts";
import { substitute } from "./substitute.ts";

const ASCII: Repertoire = { name: "ASCII", has: (point) => point < 0x80 };

/**
 * Spells a text in ASCII by the locale's rules, as `iconv -t ASCII//TRANSLIT` does. A character without a rule
 * becomes `?`, or throws `EILSEQ` in the few locales that have no such default.
 *
 * @example transliterate("Größe €", "de_DE.UTF-8") // "Groesse EUR"
 */
export function transliterate(text: string, locale?: LocaleLike): string {
  return substitute(text, ASCII, locale);
}
