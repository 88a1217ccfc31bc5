import { type CategoryName, currentLocale, localeOrigin } from "@loc/core";
import { fitToCodeset } from "@loc/ctype";
import { encodeText, inCodeset } from "@loc/ctype/locale-codesets";
import type { ByteString } from "../byte-list.ts";

/** One of a category's values as a C program gets it: in that category's codeset. */
export function localeBytes(value: string, category: CategoryName): ByteString {
  const { codeset } = localeOrigin(category);
  // A private locale's values stay Unicode, where glibc's localedef respells them.
  const fitted = inCodeset(value, codeset) ? value : fitToCodeset(value, currentLocale().nameOf(category));
  return Buffer.from(encodeText(fitted, codeset)).toString("latin1");
}
