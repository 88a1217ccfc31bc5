import { decodeBytes, encodeText, inCodeset } from "@loc/ctype/locale-codesets";
import type { Fits } from "./units.ts";

/** Codesets that hold every character, or whose locales compare any bytes. */
const UNLIMITED = ["UTF-8", "ANSI_X3.4-1968"];

/** Whether `strcoll` would see a text as itself. A codeset may drop a character, or write it as others. */
function survives(text: string, codeset: string): boolean {
  if (!inCodeset(text, codeset)) return false;
  const bytes = encodeText(text, codeset);
  // CP1255 writes a letter with its points as several, and joins them again when it is read.
  return decodeBytes(bytes, codeset) === text && (codeset !== "CP1255" || bytes.length === text.length);
}

/** Tells the texts that locales in all of these codesets can compare. */
export function repertoireOf(codesets: readonly string[]): Fits {
  const limits = [...new Set(codesets)].filter((codeset) => !UNLIMITED.includes(codeset));
  return (text) => limits.every((codeset) => survives(text, codeset));
}
