// Conversion by a codeset's name. This entry registers nothing, and unpacks a table only when it is first used.
import { expectString } from "@loc/core";
import type { Codec } from "./convert/codec.ts";
import { decodeAll } from "./convert/decode.ts";
import { encodeAll } from "./convert/encode.ts";
import { findCodec } from "./convert/find-codec.ts";
import { MULTIBYTE } from "./generated/multibyte.ts";

function codecNamed(codeset: string): Codec {
  expectString(codeset, "the codeset");
  return findCodec(codeset, MULTIBYTE);
}

/**
 * Decodes bytes in a codeset of glibc's supported locales. Throws `EILSEQ` for bad bytes, and `EINVAL` for another codeset.
 *
 * @example decodeBytes(Uint8Array.of(0xa4), "ISO-8859-15") // "€"
 */
export function decodeBytes(bytes: Uint8Array, codeset: string): string {
  return decodeAll(codecNamed(codeset), bytes);
}

/** Encodes text in such a codeset. Throws `EILSEQ` for a character that it lacks. */
export function encodeText(text: string, codeset: string): Uint8Array {
  return encodeAll(codecNamed(codeset), text);
}
