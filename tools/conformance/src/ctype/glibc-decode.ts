import { libc } from "@loc/glibc";

const mbstowcs = libc("intptr_t mbstowcs(void *, void *, size_t)");

/** Without the spaces, glibc would silently drop the start of a four-byte character just before the NUL. */
const ENDING = Buffer.from("   \0");

/** The text of bytes without a NUL, in glibc's current locale. A string cannot hold all that glibc's UTF-8 can. */
export function decodeWhole(bytes: Uint8Array): string | undefined {
  const wide = new Uint32Array(bytes.length + ENDING.length);
  const length = mbstowcs(wide, Buffer.concat([bytes, ENDING]), wide.length) - (ENDING.length - 1);
  if (length < 0 || wide.some((point) => point > 0x10ffff)) return undefined;
  return Array.from(wide.subarray(0, length), (point) => String.fromCodePoint(point)).join("");
}

/** The text, or else the offset of the first bad byte: the length of the longest start that decodes. */
export function textOrOffset(bytes: Uint8Array): string | number {
  let end = bytes.length;
  let text: string | undefined;
  while ((text = decodeWhole(bytes.subarray(0, end))) === undefined) end--;
  return end === bytes.length ? text : end;
}
