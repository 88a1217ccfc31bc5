import { expectString, LocaleError, type LocaleLike, quote } from "@loc/core";
import { collationOf } from "./collation.ts";
import { KeyBytes } from "./keys/key-bytes.ts";

/** The version of the keys of bundled locales. Store it with your keys, and make them again when it differs. */
export const SORT_KEY_VERSION: number = 1;

const key = new KeyBytes();

function writeKey(text: string, locale: LocaleLike | undefined): void {
  expectString(text, "the text to make a key of");
  const writer = collationOf(locale).keyWriter();
  key.clear();
  writer.write(text, key);
}

/**
 * Makes bytes that, compared one by one as a database index does, are in the order of `strcoll`.
 *
 * @example Buffer.compare(sortKey("a", "en_US.UTF-8"), sortKey("B", "en_US.UTF-8")) // -1
 */
export function sortKey(text: string, locale?: LocaleLike): Uint8Array {
  writeKey(text, locale);
  const bytes = new Uint8Array(key.length);
  key.copyTo(bytes, 0);
  return bytes;
}

/**
 * Writes a `sortKey` into a buffer from an offset on, and gives its length. As with C's `strxfrm`, a length beyond
 * the room means that the key was not written. For millions of keys, this spares as many small arrays.
 *
 * @example end += sortKeyInto(buffer, end, "Äpfel", "de_DE.UTF-8")
 */
export function sortKeyInto(buffer: Uint8Array, offset: number, text: string, locale?: LocaleLike): number {
  if (!ArrayBuffer.isView(buffer) || buffer.BYTES_PER_ELEMENT !== 1)
    throw new LocaleError("EINVAL", `Pass a Uint8Array as the buffer, not ${quote(buffer)}.`);
  if (!Number.isInteger(offset) || offset < 0 || offset > buffer.length)
    throw new LocaleError("EINVAL", `Pass an offset from 0 to ${buffer.length}, not ${quote(offset)}.`);
  writeKey(text, locale);
  if (offset + key.length <= buffer.length) key.copyTo(buffer, offset);
  return key.length;
}

/**
 * Makes a string that `<` and `===` compare as `strcoll` compares the text. Each character is a byte of `sortKey`.
 *
 * @example strxfrm("a", "en_US.UTF-8") < strxfrm("B", "en_US.UTF-8") // true
 */
export function strxfrm(text: string, locale?: LocaleLike): string {
  writeKey(text, locale);
  return key.toString();
}
