import { decodeBytes } from "@loc/ctype/codesets";

/** Decodes a compiled locale's text. Text in ASCII needs no table, and so can be read in any of glibc's codesets. */
export function decode(bytes: Uint8Array, codeset: string): string {
  return decodeBytes(bytes, bytes.every((byte) => byte < 0x80) ? "UTF-8" : codeset);
}
