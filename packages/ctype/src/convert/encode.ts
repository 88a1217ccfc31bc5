import { expectString, LocaleError } from "@loc/core";
import { describeCharacter } from "../code-units.ts";
import type { Codec } from "./codec.ts";

/** Encodes all of the text, or throws `EILSEQ`. */
export function encodeAll(codec: Codec, text: string): Uint8Array {
  expectString(text, "the text");
  const result = codec.encode(text);
  if (typeof result !== "number") return result;
  const advice =
    text.codePointAt(result)! >> 11 === 0xd800 >> 11
      ? "It is half of a surrogate pair: cut strings only between characters."
      : "Use a UTF-8 locale, or transliterate the text first.";
  throw new LocaleError("EILSEQ", `${codec.name} has no ${describeCharacter(text, result)}. ${advice}`, {
    offset: result,
  });
}
