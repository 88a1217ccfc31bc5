// Names and arguments are bytes, and strings are not. As in Python, a byte that is not UTF-8 travels in a string as
// the lone surrogate U+DC00 plus its value, which no decoded text holds.
const STRAY_BASE = 0xdc00;
const LONGEST_CHARACTER = 4;

/** Matches a stray byte, and captures it for `split`. */
export const STRAY_BYTE = /([\udc80-\udcff])/u;

/** Stands for bytes that the platform did not give. */
export const LOST_BYTES = String.fromCharCode(STRAY_BASE);

/** The stand-in of a byte from 0x80 on. */
export const strayByte = (byte: number): string => String.fromCharCode(STRAY_BASE + byte);

/** The byte of a stand-in. */
export const valueOfStray = (stray: string): number => stray.charCodeAt(0) - STRAY_BASE;

function characterLength(bytes: Buffer, at: number): number | undefined {
  const { isUtf8 } = process.getBuiltinModule("node:buffer");
  for (let length = 1; length <= LONGEST_CHARACTER; length++)
    if (isUtf8(bytes.subarray(at, at + length))) return length;
  return undefined;
}

/** Reads any bytes as UTF-8, so that `bytesOf` gives them back. */
export function textOf(bytes: Buffer): string {
  let text = "";
  for (let at = 0; at < bytes.length;) {
    const length = characterLength(bytes, at);
    text += length ? bytes.toString("utf8", at, at + length) : strayByte(bytes[at]!);
    at += length ?? 1;
  }
  return text;
}

/** The bytes that a text was read from. */
export function bytesOf(text: string): Buffer {
  const parts = text.split(STRAY_BYTE);
  return Buffer.concat(parts.map((part, i) => (i % 2 ? Buffer.of(valueOfStray(part)) : Buffer.from(part))));
}
