// The functions of conversions.ts, with only those multibyte codesets whose modules were imported.
import { substitute } from "../translit/substitute.ts";
import type * as full from "./conversions.ts";
import { createStreamDecoder, decodeAll } from "./decode.ts";
import { createStreamEncoder, encodeAll } from "./encode.ts";
import { localeCodec } from "./locale-codec.ts";

const codecOf = /* @__PURE__ */ localeCodec();

/** Decodes bytes in the locale's codeset, or throws `EILSEQ`. */
export const mbstowcs: typeof full.mbstowcs = (bytes, locale) => decodeAll(codecOf(locale), bytes);

/** Encodes text in the locale's codeset, or throws `EILSEQ`. */
export const wcstombs: typeof full.wcstombs = (text, locale) => encodeAll(codecOf(locale), text);

/** Makes a decoder for bytes that arrive in pieces. */
export const createDecoder: typeof full.createDecoder = (locale) => createStreamDecoder(codecOf(locale));

/** Makes an encoder for text that arrives in pieces. */
export const createEncoder: typeof full.createEncoder = (locale) => createStreamEncoder(codecOf(locale));

/** Transliterates only what the locale's codeset lacks. */
export const fitToCodeset: typeof full.fitToCodeset = (text, locale) =>
  substitute(text, codecOf(locale), locale);
