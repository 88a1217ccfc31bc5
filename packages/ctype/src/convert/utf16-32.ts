import { findLoneSurrogate, isSurrogate, putPoint, unitsToString } from "../code-units.ts";
import type { Codec, Decoded } from "./codec.ts";

const MARK = "\uFEFF";
const LAST_POINT = 0x10ffff;

/** The bytes of one code unit. */
type Width = 2 | 4;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function decode(bytes: Uint8Array, width: Width, little: boolean): Decoded {
  if (bytes.length < width) return { text: "", end: 0, invalid: false };
  const view = viewOf(bytes);
  const units = new Uint16Array(bytes.length >> 1);
  let length = 0;
  let end = 0;
  let invalid = false;
  for (; end + width <= bytes.length; end += width) {
    const point = width === 2 ? view.getUint16(end, little) : view.getUint32(end, little);
    if (width === 2 && point >> 10 === 0xd800 >> 10) {
      if (end + 4 > bytes.length) break;
      const low = view.getUint16(end + 2, little);
      if ((invalid = low >> 10 !== 0xdc00 >> 10)) break;
      units[length++] = point;
      units[length++] = low;
      end += 2;
    } else {
      if ((invalid = isSurrogate(point) || point > LAST_POINT)) break;
      length = putPoint(units, length, point);
    }
  }
  return { text: unitsToString(units, length), end, invalid };
}

function encode(text: string, width: Width, little: boolean): Uint8Array | number {
  const offset = findLoneSurrogate(text);
  if (offset >= 0) return offset;
  const bytes = new Uint8Array(text.length * width);
  const view = viewOf(bytes);
  let length = 0;
  for (let at = 0; at < text.length; at++, length += width) {
    if (width === 2) view.setUint16(length, text.charCodeAt(at), little);
    else {
      const point = text.codePointAt(at)!;
      view.setUint32(length, point, little);
      if (point > 0xffff) at++;
    }
  }
  return length < bytes.length ? bytes.slice(0, length) : bytes;
}

/** In a stated byte order, U+FEFF is a character like any other. */
function ordered(name: string, width: Width, little: boolean): Codec {
  return {
    name,
    decode: (bytes) => decode(bytes, width, little),
    encode: (text) => encode(text, width, little),
    has: (point) => !isSurrogate(point),
  };
}

/** A mark at the start tells the byte order. Without one, and in writing, it is little-endian: glibc's on x86 and ARM. */
function marked(name: string, width: Width): Codec {
  const [little, big] = [ordered(name, width, true), ordered(name, width, false)];
  const after = (start: Uint8Array): Codec =>
    big.decode(start.subarray(0, width), true).text === MARK ? big : little;
  return {
    ...little,
    after,
    decode(bytes, last) {
      const decoded = after(bytes).decode(bytes, last);
      return decoded.text.startsWith(MARK) ? { ...decoded, text: decoded.text.slice(1) } : decoded;
    },
    encode(text) {
      const result = little.encode(text && MARK + text);
      return typeof result === "number" ? result - 1 : result;
    },
  };
}

/** UTF-16 and UTF-32, in each byte order and with a mark. */
export const WIDE_CODECS: readonly Codec[] = ([2, 4] as const).flatMap((width) => {
  const name = `UTF-${8 * width}`;
  return [marked(name, width), ordered(`${name}BE`, width, false), ordered(`${name}LE`, width, true)];
});
