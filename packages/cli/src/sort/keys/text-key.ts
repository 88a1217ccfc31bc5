import { sortKeyInto, strxfrm } from "@loc/collate";
import type { ByteList, ByteString } from "../byte-list.ts";
import { createDecoder } from "./decode-text.ts";
import type { WriteKey } from "./key.ts";

const NOT_PLAIN_ASCII = /[\0\x80-\xff]/;

/** The order of the bytes themselves. A 0 ends the key, so 0 and 1 follow a 1. */
function writeBytesKey(text: ByteString, key: ByteList): void {
  const bytes = key.reserve(2 * text.length + 1);
  let offset = key.length;
  for (let at = 0; at < text.length; at++) {
    const byte = text.charCodeAt(at);
    if (byte <= 1) bytes[offset++] = 1;
    bytes[offset++] = byte;
  }
  bytes[offset] = 0;
  key.length = offset + 1;
}

/** A collation key holds no 0, so one can end it. The byte after that tells whether another part follows. */
function writePart(text: string, key: ByteList, isLast: boolean): void {
  const bytes = key.reserve(4 * text.length);
  const length = sortKeyInto(bytes, key.length, text);
  if (key.length + length > bytes.length) sortKeyInto(key.reserve(length), key.length, text);
  key.length += length;
  key.push(0);
  key.push(isLast ? 0 : 1);
}

/** The order of `LC_COLLATE`. A C string ends at a NUL, so GNU sort compares the parts between NULs in turn. */
export async function createTextKey(): Promise<WriteKey> {
  // Only code point order has keys that are the text itself.
  if (strxfrm("a") === "a") return writeBytesKey;
  const decode = await createDecoder();
  return (text, key) => {
    if (!NOT_PLAIN_ASCII.test(text)) return writePart(text, key, true);
    let start = 0;
    for (let end; (end = text.indexOf("\0", start)) >= 0; start = end + 1)
      writePart(decode(text.slice(start, end)), key, false);
    writePart(decode(text.slice(start)), key, true);
  };
}
