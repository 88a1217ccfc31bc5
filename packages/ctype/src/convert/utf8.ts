import { findLoneSurrogate, isSurrogate } from "../code-units.ts";
import type { Codec, Decoded, Encoded } from "./codec.ts";

let decoder: TextDecoder | undefined;
let encoder: TextEncoder | undefined;

/** The length of the character that begins at `at`, even if the bytes end within it, or 0 if none can. */
function lengthAt(bytes: Uint8Array, at: number): number {
  const lead = bytes[at]!;
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  // The second byte rules out overlong forms, surrogates, and what lies past U+10FFFF.
  let least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let greatest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  for (let i = at + 1; i < Math.min(at + length, bytes.length); i++) {
    if (bytes[i]! < least || bytes[i]! > greatest) return 0;
    least = 0x80;
    greatest = 0xbf;
  }
  return length;
}

/** Where an unfinished last character begins, or else the length. */
function endOfFinished(bytes: Uint8Array): number {
  for (let at = Math.max(bytes.length - 3, 0); at < bytes.length; at++) {
    if (at + lengthAt(bytes, at) > bytes.length) return at;
  }
  return bytes.length;
}

function decode(bytes: Uint8Array): Decoded {
  // To glibc, a byte-order mark is a character like any other.
  decoder ??= new TextDecoder("utf-8", { ignoreBOM: true });
  const end = endOfFinished(bytes);
  const text = decoder.decode(end < bytes.length ? bytes.subarray(0, end) : bytes);
  // Bad bytes leave this character behind. A `fatal` decoder would throw, which is slow where many are to be omitted.
  if (text.includes("\uFFFD")) {
    for (let at = 0, length; at < end; at += length) {
      length = lengthAt(bytes, at);
      if (!length) return { text: decoder.decode(bytes.subarray(0, at)), end: at, invalid: true };
    }
  }
  return { text, end, invalid: false };
}

function encode(text: string): Encoded | number {
  // `TextEncoder` would replace a lone surrogate silently.
  const offset = findLoneSurrogate(text);
  return offset < 0 ? { bytes: (encoder ??= new TextEncoder()).encode(text) } : offset;
}

/** UTF-8, by the platform's converters. */
export const UTF8: Codec = {
  name: "UTF-8",
  decode,
  encode,
  has: (point) => !isSurrogate(point),
};
