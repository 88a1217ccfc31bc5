import type { ByteString } from "../byte-list.ts";

const LONGEST = 64;

/** A list of each length, since `fromCharCode` takes a whole one. */
const lists = Array.from({ length: LONGEST + 1 }, (_, length) => new Array<number>(length).fill(0));
const units = new Uint16Array(LONGEST);

const isFirstOfTwo = (byte: number): boolean => byte >= 0xc2 && byte < 0xe0;
const isContinuation = (byte: number): boolean => (byte & 0xc0) === 0x80;

/**
 * The tuned decoder, for short UTF-8 with characters of one or two bytes, as in Europe's alphabets. For those, calling
 * Node's costs more than the work. It gives `undefined` for any other bytes.
 */
export function decodeShort(bytes: ByteString): string | undefined {
  if (bytes.length > LONGEST) return undefined;
  let count = 0;
  for (let at = 0; at < bytes.length; at++) {
    let unit = bytes.charCodeAt(at);
    if (unit >= 0x80) {
      const next = ++at < bytes.length ? bytes.charCodeAt(at) : 0;
      if (!isFirstOfTwo(unit) || !isContinuation(next)) return undefined;
      unit = ((unit & 0x1f) << 6) | (next & 0x3f);
    }
    units[count++] = unit;
  }
  const list = lists[count]!;
  for (let i = 0; i < count; i++) list[i] = units[i]!;
  return String.fromCharCode(...list);
}
