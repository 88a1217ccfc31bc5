// The forms of Unicode whose code units are two or four bytes.
import { findLoneSurrogate, isSurrogate, putPoint, unitsToString } from "../code-units.ts";
import { type Codec, type Decoded, type Encoded, isTag } from "./codec.ts";

const MARK = "\uFEFF";
const LAST_OF_BMP = 0xffff;
const LAST_POINT = 0x10ffff;

/** One form, in either byte order. */
interface Form {
  /** The bytes of one code unit. */
  readonly unitSize: 2 | 4;
  readonly lastPoint: number;
}

const UCS_2: Form = { unitSize: 2, lastPoint: LAST_OF_BMP };
const UTF_16: Form = { unitSize: 2, lastPoint: LAST_POINT };
const UTF_32: Form = { unitSize: 4, lastPoint: LAST_POINT };

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const isHighSurrogate = (unit: number): boolean => unit >= 0xd800 && unit < 0xdc00;
const isLowSurrogate = (unit: number): boolean => unit >= 0xdc00 && unit <= 0xdfff;

function decode(bytes: Uint8Array, form: Form, little: boolean): Decoded {
  const { unitSize } = form;
  if (bytes.length < unitSize) return { text: "", end: 0, invalid: false };
  const view = viewOf(bytes);
  const units = new Uint16Array(bytes.length >> 1);
  let length = 0;
  let end = 0;
  let invalid = false;
  for (; end + unitSize <= bytes.length; end += unitSize) {
    const point = unitSize === 2 ? view.getUint16(end, little) : view.getUint32(end, little);
    if (form === UTF_16 && isHighSurrogate(point)) {
      if (end + 2 * unitSize > bytes.length) break;
      const low = view.getUint16(end + unitSize, little);
      if ((invalid = !isLowSurrogate(low))) break;
      units[length++] = point;
      units[length++] = low;
      end += unitSize;
    } else {
      if ((invalid = isSurrogate(point) || point > LAST_POINT)) break;
      length = putPoint(units, length, point);
    }
  }
  return { text: unitsToString(units, length), end, invalid };
}

function encode(text: string, form: Form, little: boolean): Encoded | number {
  const { unitSize, lastPoint } = form;
  const loneSurrogate = findLoneSurrogate(text);
  const end = loneSurrogate < 0 ? text.length : loneSurrogate;
  const bytes = new Uint8Array(end * unitSize);
  const view = viewOf(bytes);
  let length = 0;
  for (let at = 0; at < end; at++) {
    const unit = form === UTF_16 ? text.charCodeAt(at) : text.codePointAt(at)!;
    if (unit <= lastPoint) {
      if (unitSize === 2) view.setUint16(length, unit, little);
      else view.setUint32(length, unit, little);
      length += unitSize;
    } else if (!isTag(unit)) return at;
    if (unit > LAST_OF_BMP) at++;
  }
  return end < text.length ? end : { bytes: length < bytes.length ? bytes.slice(0, length) : bytes };
}

/** In a stated byte order, U+FEFF is a character like any other. */
function ordered(name: string, form: Form, order: "little" | "big"): Codec {
  return {
    name,
    unitSize: form.unitSize,
    decode: (bytes) => decode(bytes, form, order === "little"),
    encode: (text) => encode(text, form, order === "little"),
    has: (point) => point <= form.lastPoint && !isSurrogate(point),
  };
}

/** A mark at the start tells the byte order. Without one, and in writing, it is little-endian: glibc's on x86 and ARM. */
function marked(name: string, form: Form): Codec {
  const [little, big] = [ordered(name, form, "little"), ordered(name, form, "big")];
  const initial: Codec = {
    ...little,
    decode(bytes, last) {
      const codec = big.decode(bytes.subarray(0, form.unitSize), true).text === MARK ? big : little;
      const { text, end, invalid } = codec.decode(bytes, last);
      const next = end || invalid ? codec : initial;
      return { text: text.startsWith(MARK) ? text.slice(MARK.length) : text, end, invalid, next };
    },
    encode(text, last) {
      const encoded = little.encode(text && MARK + text, last);
      return typeof encoded === "number"
        ? encoded - MARK.length
        : { ...encoded, next: text ? little : initial };
    },
  };
  return initial;
}

/** UTF-16, UTF-32, UCS-2 and UCS-4. glibc's `UCS-2` has the machine's byte order, and its `UCS-4` is big-endian. */
export const WIDE_CODECS: readonly Codec[] = [
  marked("UTF-16", UTF_16),
  ordered("UTF-16BE", UTF_16, "big"),
  ordered("UTF-16LE", UTF_16, "little"),
  marked("UTF-32", UTF_32),
  ordered("UTF-32BE", UTF_32, "big"),
  ordered("UTF-32LE", UTF_32, "little"),
  marked("UNICODE", UCS_2),
  ordered("UCS-2", UCS_2, "little"),
  ordered("UCS-2BE", UCS_2, "big"),
  ordered("UCS-4", UTF_32, "big"),
  ordered("UCS-4LE", UTF_32, "little"),
];
