import { expectString, type LocaleLike } from "@loc/core";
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
  return new Uint8Array(key.bytes.subarray(0, key.length));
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
