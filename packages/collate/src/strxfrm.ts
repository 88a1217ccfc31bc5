import { expectString, LocaleError, type LocaleLike, quote } from "@loc/core";
import { collationOf } from "./collation.ts";
import { KeyBytes } from "./keys/key-bytes.ts";

/** The version of the keys of bundled locales. Store it with your keys, and make them again when it differs. */
export const SORT_KEY_VERSION: number = 1;

const key = new KeyBytes();

const isCount = (value: number): boolean => Number.isInteger(value) && value >= 0;

/** Writes the key, or at least `length` bytes of it. */
function writeKey(text: string, locale: LocaleLike | undefined, length?: number): void {
  expectString(text, "the text to make a key of");
  const writer = collationOf(locale).keyWriter();
  key.clear();
  if (length !== undefined && text.length >= length) {
    writer.writePrefix(text, key, length);
    if (key.length >= length) return;
    key.clear();
  }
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
 * Writes a `sortKey` into a buffer, but no more than `length` bytes of it, and gives how many it wrote. The beginning
 * of a long text's key costs much less than the whole.
 *
 * @example offset += sortKeyInto(buffer, offset, 64, "Äpfel", "de_DE.UTF-8")
 */
export function sortKeyInto(
  buffer: Uint8Array,
  offset: number,
  length: number,
  text: string,
  locale?: LocaleLike,
): number {
  if (!ArrayBuffer.isView(buffer) || buffer.BYTES_PER_ELEMENT !== 1)
    throw new LocaleError("EINVAL", `Pass a Uint8Array as the buffer, not ${quote(buffer)}.`);
  if (!isCount(offset) || !isCount(length) || offset + length > buffer.length)
    throw new LocaleError(
      "EINVAL",
      `The buffer has no ${quote(length)} bytes from offset ${quote(offset)} on.`,
    );
  writeKey(text, locale, length);
  key.length = Math.min(key.length, length);
  key.copyTo(buffer, offset);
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
