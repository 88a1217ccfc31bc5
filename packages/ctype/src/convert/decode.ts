import { LocaleError, quote } from "@loc/core";
import type { Codec, Decoded } from "./codec.ts";

/** Decodes bytes that arrive in pieces. */
export interface Decoder {
  /**
   * Decodes the next bytes. With `stream`, an unfinished character waits for the next call. Without it, or on
   * `EILSEQ`, the stream ends and the decoder is ready for another. An error's offset counts from the stream's start.
   */
  decode(bytes?: Uint8Array, options?: { readonly stream?: boolean }): string;
}

const LONGEST_CHARACTER = 4;

function expectBytes(value: unknown): asserts value is Uint8Array {
  // `instanceof` alone would refuse the arrays of another realm, such as a test runner's.
  if (value instanceof Uint8Array || Object.prototype.toString.call(value) === "[object Uint8Array]") return;
  throw new LocaleError("EINVAL", `Pass a Uint8Array as the bytes, not ${quote(value)}.`);
}

/** `start` is the offset of `bytes` in their stream. */
function refuse({ name }: Codec, bytes: Uint8Array, { end, invalid }: Decoded, start: number): never {
  const offset = start + end;
  const shown = Array.from(bytes.subarray(end, end + LONGEST_CHARACTER), (byte) =>
    byte.toString(16).toUpperCase().padStart(2, "0"),
  ).join(" ");
  const message = invalid
    ? `The bytes at offset ${offset} (${shown}) are not ${name}. Use a locale with the codeset that they were written in.`
    : `The input ends within a character of ${name}, at offset ${offset} (${shown}). For input in pieces, use createDecoder with { stream: true }.`;
  throw new LocaleError("EILSEQ", message, { offset });
}

/** Decodes all of the bytes, or throws `EILSEQ`. */
export function decodeAll(codec: Codec, bytes: Uint8Array): string {
  expectBytes(bytes);
  const decoded = codec.decode(bytes, true);
  return decoded.end < bytes.length ? refuse(codec, bytes, decoded, 0) : decoded.text;
}

function concatenate(first: Uint8Array, second: Uint8Array): Uint8Array {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** Makes a decoder that keeps an unfinished character from one call to the next. */
export function createStreamDecoder(codec: Codec): Decoder {
  const nothing = new Uint8Array();
  let waiting = nothing;
  let decodedBefore = 0;
  return {
    decode(piece = nothing, options) {
      expectBytes(piece);
      const last = !options?.stream;
      const bytes = waiting.length ? concatenate(waiting, piece) : piece;
      const start = decodedBefore;
      const decoded = codec.decode(bytes, last);
      const unfinished = decoded.end < bytes.length;
      const ended = last || decoded.invalid;
      // A copy, since the caller may fill its buffer again. `slice` would not copy a Node `Buffer`.
      waiting = unfinished && !ended ? Uint8Array.from(bytes.subarray(decoded.end)) : nothing;
      decodedBefore = ended ? 0 : start + decoded.end;
      return unfinished && ended ? refuse(codec, bytes, decoded, start) : decoded.text;
    },
  };
}
