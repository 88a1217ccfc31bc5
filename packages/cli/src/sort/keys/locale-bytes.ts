import { type CategoryName, localeOrigin } from "@loc/core";
import { encodeText } from "@loc/ctype/locale-codesets";
import type { ByteString } from "../byte-list.ts";

/** One of a category's values as a C program gets it: in that category's codeset. */
export function localeBytes(value: string, category: CategoryName): ByteString {
  return Buffer.from(encodeText(value, localeOrigin(category).codeset)).toString("latin1");
}
