// Conversion by a codeset's name, in every codeset that loc has. Importing this also lets locales convert in them all.
import { createStreamDecoder, decodeAll, type Decoder } from "./convert/decode.ts";
import { createStreamEncoder, encodeAll, type Encoder } from "./convert/encode.ts";
import { namedCodec } from "./convert/named-codec.ts";

export { codesetNames } from "./convert/named-codec.ts";
export type { ConversionError } from "./convert/stream/conversion-error.ts";
export { type ConversionOptions, convertStream } from "./convert/stream/convert-stream.ts";
export type { Decoder, Encoder };

/**
 * Decodes bytes in a codeset, by any of glibc's names for it. Throws `EILSEQ` for bad bytes, and `EINVAL` for an
 * unknown codeset.
 *
 * @example decodeBytes(Uint8Array.of(0x80), "windows-1252") // "€"
 */
export function decodeBytes(bytes: Uint8Array, codeset: string): string {
  return decodeAll(namedCodec(codeset), bytes);
}

/** Encodes text in a codeset. Throws `EILSEQ` for a character that it lacks. */
export function encodeText(text: string, codeset: string): Uint8Array {
  return encodeAll(namedCodec(codeset), text);
}

/** Makes a decoder for bytes in a codeset that arrive in pieces. */
export function createCodesetDecoder(codeset: string): Decoder {
  return createStreamDecoder(namedCodec(codeset));
}

/** Makes an encoder into a codeset for text that arrives in pieces. */
export function createCodesetEncoder(codeset: string): Encoder {
  return createStreamEncoder(namedCodec(codeset));
}
