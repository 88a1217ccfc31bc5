import { expectString, type LocaleLike } from "@loc/core";
import { collationOf } from "./collation.ts";
import { IntList } from "./order/int-list.ts";

/** The version of the keys of bundled locales. Store it with your keys, and make them again when it differs. */
export const SORT_KEY_VERSION: number = 1;

/** Engines limit the number of a call's arguments. */
const MOST_ARGUMENTS = 4096;

const key = new IntList();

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
  for (let i = 0; i < bytes.length; i++) bytes[i] = key.values[i]!;
  return bytes;
}

/**
 * Makes a string that `<` and `===` compare as `strcoll` compares the text. Each character is a byte of `sortKey`.
 *
 * @example strxfrm("a", "en_US.UTF-8") < strxfrm("B", "en_US.UTF-8") // true
 */
export function strxfrm(text: string, locale?: LocaleLike): string {
  writeKey(text, locale);
  let result = "";
  for (let at = 0; at < key.length; at += MOST_ARGUMENTS) {
    const bytes = new Array<number>(Math.min(MOST_ARGUMENTS, key.length - at));
    for (let i = 0; i < bytes.length; i++) bytes[i] = key.values[at + i]!;
    result += String.fromCharCode(...bytes);
  }
  return result;
}
