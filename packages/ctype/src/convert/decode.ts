import { LocaleError } from "@loc/core";
import { concatenate, copyFrom, describeBytes, expectBytes, NO_BYTES } from "./bytes.ts";
import type { Codec, Decoded } from "./codec.ts";
import { rethrow, tooLong } from "./too-long.ts";

/** Decodes bytes that arrive in pieces. */
export interface Decoder {
  /**
   * Decodes the next bytes. With `stream`, an unfinished character waits for the next call. Without it, or on
   * `EILSEQ`, the stream ends and the decoder is ready for another. An error's offset counts from the stream's start.
   */
  decode(bytes?: Uint8Array, options?: { readonly stream?: boolean }): string;
}

/** No string could hold the text of so many bytes, and some engines end the process if they are asked to try. */
const TOO_MANY_BYTES = 2 ** 31;

function decode(codec: Codec, bytes: Uint8Array, last: boolean): Decoded {
  if (bytes.length >= TOO_MANY_BYTES) throw tooLong(bytes.length);
  try {
    return codec.decode(bytes, last);
  } catch (error) {
    rethrow(error, bytes.length);
  }
}

/** `start` is the offset of `bytes` in their stream. */
function refuse({ name }: Codec, bytes: Uint8Array, decoded: Decoded, start: number): never {
  const offset = start + decoded.end;
  const advice = decoded.invalid
    ? "Choose the codeset that they were written in."
    : "For input in pieces, use a decoder with { stream: true }.";
  throw new LocaleError("EILSEQ", `${describeBytes(name, bytes, decoded, offset)} ${advice}`, { offset });
}

/** Decodes all of the bytes, or throws `EILSEQ`. */
export function decodeAll(codec: Codec, bytes: Uint8Array): string {
  expectBytes(bytes);
  const decoded = decode(codec, bytes, true);
  return decoded.end < bytes.length ? refuse(codec, bytes, decoded, 0) : decoded.text;
}

/** Makes a decoder that keeps an unfinished character from one call to the next. */
export function createStreamDecoder(first: Codec): Decoder {
  let codec = first;
  let waiting = NO_BYTES;
  let decodedBefore = 0;
  return {
    decode(piece = NO_BYTES, options) {
      expectBytes(piece);
      const last = !options?.stream;
      const bytes = piece.length < TOO_MANY_BYTES ? concatenate(waiting, piece) : piece;
      const start = decodedBefore;
      const decoded = decode(codec, bytes, last);
      const ended = last || decoded.invalid;
      waiting = ended ? NO_BYTES : copyFrom(bytes, decoded.end);
      decodedBefore = ended ? 0 : start + decoded.end;
      codec = ended ? first : (decoded.next ?? codec);
      return ended && decoded.end < bytes.length ? refuse(first, bytes, decoded, start) : decoded.text;
    },
  };
}
