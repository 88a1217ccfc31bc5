// Conversion by the name that `nl_langinfo(CODESET)` gives, without the weight of the aliases and the other codesets.
import { expectString } from "@loc/core";
import { type Codec, isTag } from "./convert/codec.ts";
import { decodeAll } from "./convert/decode.ts";
import { encodeAll } from "./convert/encode.ts";
import { findCodec } from "./convert/find-codec.ts";
import { MULTIBYTE } from "./generated/multibyte.ts";

function codecNamed(codeset: string): Codec {
  expectString(codeset, "the codeset");
  return findCodec(codeset, MULTIBYTE);
}

/**
 * Decodes bytes in the codeset of a bundled locale, or in one whose module was imported. Throws `EILSEQ` for bad bytes,
 * and `EINVAL` for another codeset.
 */
export function decodeBytes(bytes: Uint8Array, codeset: string): string {
  return decodeAll(codecNamed(codeset), bytes);
}

/** Encodes text in such a codeset. Throws `EILSEQ` for a character that it lacks. */
export function encodeText(text: string, codeset: string): Uint8Array {
  return encodeAll(codecNamed(codeset), text);
}

/** Whether `encodeText` takes a text. To ask about many, this is much faster than catching its errors. */
export function inCodeset(text: string, codeset: string): boolean {
  expectString(text, "the text");
  const codec = codecNamed(codeset);
  let before = 0;
  for (const character of text) {
    const point = character.codePointAt(0)!;
    if (!codec.has(point, before) && !isTag(point)) return false;
    before = point;
  }
  return true;
}
