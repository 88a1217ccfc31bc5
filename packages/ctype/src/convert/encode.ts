import { expectString, LocaleError } from "@loc/core";
import { describeCharacter, isSurrogate } from "../code-units.ts";
import type { Codec, Encoded } from "./codec.ts";
import { rethrow } from "./too-long.ts";

/** Encodes text that arrives in pieces. */
export interface Encoder {
  /**
   * Encodes the next text. With `stream`, half a surrogate pair, or a letter that may share its code with a mark, waits
   * for the next call. Without it, or on `EILSEQ`, the stream ends and the encoder is ready for another, in the
   * codeset's initial shift state. An error's offset counts from the stream's start.
   */
  encode(text?: string, options?: { readonly stream?: boolean }): Uint8Array;
}

/** Encodes a text that lies at the offset `start` of its stream, or throws `EILSEQ`. */
export function encodePart(codec: Codec, text: string, start: number, last: boolean): Encoded {
  expectString(text, "the text");
  let result: Encoded | number;
  try {
    result = codec.encode(text, last);
  } catch (error) {
    rethrow(error, text.length);
  }
  if (typeof result !== "number") return result;
  const offset = start + result;
  const advice = isSurrogate(text.codePointAt(result)!)
    ? "It is half of a surrogate pair: cut strings only between characters."
    : "Use UTF-8, or transliterate the text first.";
  const message = `${codec.name} has no ${describeCharacter(text, result, offset)}. ${advice}`;
  throw new LocaleError("EILSEQ", message, { offset });
}

/** Encodes all of a text, or throws `EILSEQ`. */
export function encodeAll(codec: Codec, text: string): Uint8Array {
  return encodePart(codec, text, 0, true).bytes;
}

/** How much of a text can be encoded before what follows it is known. */
export function settledLength(codec: Codec, text: string): number {
  const last = text.charCodeAt(text.length - 1);
  return text.length - (last >= 0xd800 && last < 0xdc00 ? 1 : (codec.unsettled?.(text) ?? 0));
}

/** Makes an encoder that keeps an unsettled last character from one call to the next. */
export function createStreamEncoder(first: Codec): Encoder {
  const fresh = { codec: first, waiting: "", start: 0 };
  let state = fresh;
  return {
    encode(piece = "", options) {
      expectString(piece, "the text");
      const { codec, waiting, start } = state;
      let text: string;
      try {
        text = waiting + piece;
      } catch (error) {
        rethrow(error, piece.length);
      }
      state = fresh;
      if (!options?.stream) return encodePart(codec, text, start, true).bytes;
      const end = settledLength(codec, text);
      const { bytes, next = codec } = encodePart(codec, text.slice(0, end), start, false);
      state = { codec: next, waiting: text.slice(end), start: start + end };
      return bytes;
    },
  };
}
