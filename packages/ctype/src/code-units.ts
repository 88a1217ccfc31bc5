/** Engines limit how many arguments a call may have. */
const MOST_ARGUMENTS = 8192;

/** The string of the first `length` UTF-16 code units. */
export function unitsToString(units: Uint16Array, length: number): string {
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

/** Names the character at an offset, for an error message. */
export function describeCharacter(text: string, offset: number): string {
  const point = text.codePointAt(offset)!;
  const name = `U+${point.toString(16).toUpperCase().padStart(4, "0")}`;
  return `${name} ${JSON.stringify(String.fromCodePoint(point))} at offset ${offset}`;
}
