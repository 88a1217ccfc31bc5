/** Engines limit how many arguments a call may have. */
const MOST_ARGUMENTS = 8192;

/** From this length on, a `Buffer` makes a string faster than `fromCharCode` does. */
const LONG = 48;

/** Node's `Buffer`, where it exists and reads a `Uint16Array` in the right byte order. */
const NodeBuffer = /* @__PURE__ */ (() =>
  new Uint8Array(Uint16Array.of(1).buffer)[0]
    ? (globalThis as { Buffer?: typeof Buffer }).Buffer
    : undefined)();

/** Room to put a string together in, since making a typed array takes as long as decoding a page. */
export const SCRATCH: Uint16Array = /* @__PURE__ */ new Uint16Array(0x4000);

let scratchBuffer: Buffer | undefined;

/** The string of the first `length` UTF-16 code units. */
export function unitsToString(units: Uint16Array, length: number): string {
  if (NodeBuffer && length >= LONG) {
    const buffer =
      units === SCRATCH
        ? (scratchBuffer ??= NodeBuffer.from(units.buffer))
        : NodeBuffer.from(units.buffer, units.byteOffset, 2 * length);
    return buffer.toString("utf16le", 0, 2 * length);
  }
  let text = "";
  for (let start = 0; start < length; start += MOST_ARGUMENTS) {
    const part = units.subarray(start, Math.min(start + MOST_ARGUMENTS, length));
    text += Reflect.apply(String.fromCharCode, undefined, part);
  }
  return text;
}

/** Writes a code point as UTF-16, and gives the index after it. */
export function putPoint(units: Uint16Array, at: number, point: number): number {
  if (point <= 0xffff) {
    units[at] = point;
    return at + 1;
  }
  units[at] = 0xd7c0 + (point >> 10);
  units[at + 1] = 0xdc00 + (point & 0x3ff);
  return at + 2;
}

/** Whether a code point is half of a surrogate pair. */
export function isSurrogate(point: number): boolean {
  return point >= 0xd800 && point <= 0xdfff;
}

/** The offset of the first surrogate that is not part of a pair, or -1. */
export function findLoneSurrogate(text: string): number {
  // `isWellFormed` is much faster than a search, where it exists.
  return (text as { isWellFormed?: () => boolean }).isWellFormed?.() ? -1 : text.search(/\p{Cs}/u);
}

/** Names the character at an index, for an error message. `offset` is where it stands in the whole input. */
export function describeCharacter(text: string, index: number, offset: number = index): string {
  const point = text.codePointAt(index)!;
  const name = `U+${point.toString(16).toUpperCase().padStart(4, "0")}`;
  return `${name} ${JSON.stringify(String.fromCodePoint(point))} at offset ${offset}`;
}
