import { decodeBytes } from "@loc/ctype/locale-codesets";

/** Whether a byte means what it does in ASCII. In Shift JIS, two of them are the yen sign and the overline. */
const isAscii = (byte: number, codeset: string): boolean =>
  byte < 0x80 && !(codeset === "SHIFT_JIS" && (byte === 0x5c || byte === 0x7e));

/** Decodes a compiled locale's text. Text in ASCII needs no table, and so can be read in any of glibc's codesets. */
export function decode(bytes: Uint8Array, codeset: string): string {
  return decodeBytes(bytes, bytes.every((byte) => isAscii(byte, codeset)) ? "UTF-8" : codeset);
}
