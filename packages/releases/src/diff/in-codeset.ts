import { LocaleError } from "@loc/core";
import { encodeText } from "@loc/ctype/locale-codesets";

/** Whether a codeset has all of a text. */
export function inCodeset(text: string, codeset: string): boolean {
  try {
    return Boolean(encodeText(text, codeset));
  } catch (error) {
    if (error instanceof LocaleError && error.code === "EILSEQ") return false;
    throw error;
  }
}
