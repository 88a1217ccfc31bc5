import type { Codec, Decoded } from "../codec.ts";
import { faultLength } from "./fault-length.ts";

/** Bad bytes tend to come in crowds, and a codec may look at all that it is given before it finds the first. */
const WINDOW = 256;

/** Decodes from `start`, and passes over bad bytes as glibc does. It stops only at what more bytes must settle. */
export function decodeOmitting(first: Codec, bytes: Uint8Array, start: number, last: boolean): Decoded {
  let text = "";
  let codec = first;
  for (let end = start; ;) {
    const final = end + WINDOW >= bytes.length;
    const decoded = codec.decode(bytes.subarray(end, end + WINDOW), last && final);
    text += decoded.text;
    end += decoded.end;
    codec = decoded.next ?? codec;
    const omitted = decoded.invalid ? faultLength(codec, bytes, end) : 0;
    if (!omitted && (final || decoded.invalid)) return { text, end, invalid: false, next: codec };
    end += omitted;
  }
}

/** The offset in `bytes` of the character at an index of their text. Only an error asks, so this decodes again. */
export function offsetOfCharacter(codec: Codec, bytes: Uint8Array, index: number): number {
  const decodeStart = (length: number): Decoded => codec.decode(bytes.subarray(0, length), true);
  let low = 0;
  for (let high = bytes.length; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (decodeStart(middle).text.length <= index) low = middle;
    else high = middle;
  }
  return decodeStart(low).end;
}
