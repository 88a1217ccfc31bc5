// Nothing but these functions refers to the multibyte tables, so a bundler drops the tables with them.
import type { LocaleLike } from "@loc/core";
import { MULTIBYTE } from "../generated/multibyte.ts";
import { substitute } from "../translit/substitute.ts";
import { createStreamDecoder, decodeAll, type Decoder } from "./decode.ts";
import { createStreamEncoder, encodeAll, type Encoder } from "./encode.ts";
import { localeCodec } from "./locale-codec.ts";

const codecOf = /* @__PURE__ */ localeCodec(MULTIBYTE);

/**
 * Decodes bytes in the locale's codeset. Throws `EILSEQ` with the `offset` of the first bad byte.
 *
 * @example mbstowcs(Uint8Array.of(0xa4), "de_DE@euro") // "€"
 */
export function mbstowcs(bytes: Uint8Array, locale?: LocaleLike): string {
  return decodeAll(codecOf(locale), bytes);
}

/** Encodes text in the locale's codeset. Throws `EILSEQ` with the `offset` of the first character that it lacks. */
export function wcstombs(text: string, locale?: LocaleLike): Uint8Array {
  return encodeAll(codecOf(locale), text);
}

/** Makes a decoder for bytes that arrive in pieces, which is the job of C's `mbrtowc`. It keeps its codeset. */
export function createDecoder(locale?: LocaleLike): Decoder {
  return createStreamDecoder(codecOf(locale));
}

/** Makes an encoder for text that arrives in pieces, which is the job of C's `wcrtomb`. It keeps its codeset. */
export function createEncoder(locale?: LocaleLike): Encoder {
  return createStreamEncoder(codecOf(locale));
}

/**
 * Transliterates only what the locale's codeset lacks, as `iconv -t //TRANSLIT` does, so that `wcstombs` takes the text.
 *
 * @example fitToCodeset("Größe €", "de_DE") // "Größe EUR"
 */
export function fitToCodeset(text: string, locale?: LocaleLike): string {
  return substitute(text, codecOf(locale), locale);
}
