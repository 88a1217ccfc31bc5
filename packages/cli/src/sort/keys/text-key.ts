import { sortKeyInto, strxfrm } from "@loc/collate";
import type { ByteList, ByteString } from "../byte-list.ts";
import { createDecoder } from "./decode-text.ts";
import type { WriteKey } from "./key.ts";

const NOT_PLAIN_ASCII = /[\0\x80-\xff]/;

/** The order of the bytes themselves. A 0 ends the key, so 0 and 1 follow a 1. */
function writeBytesKey(text: ByteString, key: ByteList, end: number): void {
  const bytes = key.reserve(end - key.length + 2);
  let offset = key.length;
  for (let at = 0; at < text.length && offset < end; at++) {
    const byte = text.charCodeAt(at);
    if (byte <= 1) bytes[offset++] = 1;
    bytes[offset++] = byte;
  }
  bytes[offset] = 0;
  key.length = offset + 1;
}

/** A collation key holds no 0, so one can end it. The byte after that tells whether another part follows. */
function writePart(text: string, key: ByteList, end: number, isLast: boolean): void {
  const room = end - key.length;
  if (room > 0) key.length += sortKeyInto(key.reserve(room), key.length, room, text);
  key.push(0);
  key.push(isLast ? 0 : 1);
}

/** The order of `LC_COLLATE`. A C string ends at a NUL, so GNU sort compares the parts between NULs in turn. */
export async function createTextKey(): Promise<WriteKey> {
  // Only code point order has keys that are the text itself.
  if (strxfrm("a") === "a") return writeBytesKey;
  const decode = await createDecoder();
  return (text, key, end) => {
    if (!NOT_PLAIN_ASCII.test(text)) return writePart(text, key, end, true);
    for (let start = 0; start <= text.length && key.length < end;) {
      const nul = text.indexOf("\0", start);
      const stop = nul < 0 ? text.length : nul;
      writePart(decode(text.slice(start, stop)), key, end, nul < 0);
      start = stop + 1;
    }
  };
}
