import { memoize } from "@loc/core";
import { currentCodeset, iconv, libc, toWide } from "@loc/glibc";

const strcoll = libc("int strcoll(void *, void *)");
const strxfrm = libc("size_t strxfrm(void *, void *, size_t)");
const wcscoll = libc("int wcscoll(void *, void *)");

const NEVER_DEFINED = toWide("\u{10FFFD}");

/** Text as a C string in a codeset, if that has all of it and gives the same text back. */
function encode(text: string, codeset: string): Buffer | undefined {
  const utf8 = Buffer.from(`${text}\0`);
  if (codeset === "UTF-8") return utf8;
  const bytes = iconv(utf8, "UTF-8", codeset);
  return bytes && iconv(bytes, codeset, "UTF-8")?.equals(utf8) ? bytes : undefined;
}

/** The sign of `strcoll` in glibc's current locale. */
export function glibcOrder(a: Buffer, b: Buffer): number {
  return Math.sign(strcoll(a, b));
}

const keyBuffer = Buffer.alloc(4096);

/** `strxfrm` in glibc's current locale, for short texts. */
export function glibcKey(bytes: Buffer): string {
  return keyBuffer.toString("latin1", 0, Number(strxfrm(keyBuffer, bytes, keyBuffer.length)));
}

/**
 * Whether `strcoll` sees this character as itself in glibc's current locale. In a legacy codeset it loses its place
 * in a character of several bytes that the locale does not define, and CP1255 writes some characters as two others.
 */
function isSeen(character: string, bytes: Buffer | undefined, codeset: string): boolean {
  if (!bytes || bytes.length === 2) return bytes !== undefined;
  return codeset !== "CP1255" && wcscoll(toWide(character), NEVER_DEFINED) !== 0;
}

/** Makes an `encode` for glibc's current locale that also refuses text that `strcoll` would misread. */
export function comparableEncoder(): (text: string) => Buffer | undefined {
  const codeset = currentCodeset();
  if (codeset === "UTF-8") return (text) => encode(text, codeset);
  const encodeCharacter = memoize((character) => {
    const bytes = encode(character, codeset);
    return isSeen(character, bytes, codeset) ? bytes!.subarray(0, -1) : null;
  });
  return (text) => {
    const parts = Array.from(text, encodeCharacter);
    return parts.every((part) => part !== null) ? Buffer.concat([...parts, Buffer.of(0)]) : undefined;
  };
}
