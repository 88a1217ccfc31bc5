import { LocaleError } from "@loc/core";
import { describeCharacter } from "../../code-units.ts";
import { copyFrom, describeBytes, LONGEST_CHARACTER } from "../bytes.ts";
import type { Decoded } from "../codec.ts";
import type { Target } from "./target.ts";

/** The `EILSEQ` error of `convertStream`. Its `offset` counts the bytes of the input. */
export interface ConversionError extends LocaleError {
  /**
   * - `bad-bytes`: the bytes are no character.
   * - `unfinished-character`: the input ends within one.
   * - `lacking-character`: the output's codeset lacks it.
   * - `no-spelling`: the codeset lacks it, and `//TRANSLIT` has no rule for it.
   */
  readonly reason: "bad-bytes" | "unfinished-character" | "lacking-character" | "no-spelling";
  /** For the first two reasons: up to four bytes from the `offset`. */
  readonly bytes?: Uint8Array;
  /** For the other two. */
  readonly character?: string;
}

/** The error for the bytes at which decoding stopped. `start` is the offset of `input` in its stream. */
export function badBytes(
  codeset: string,
  input: Uint8Array,
  decoded: Decoded,
  start: number,
): ConversionError {
  const offset = start + decoded.end;
  return Object.assign(
    new LocaleError("EILSEQ", describeBytes(codeset, input, decoded, offset), { offset }),
    {
      reason: decoded.invalid ? "bad-bytes" : "unfinished-character",
      bytes: copyFrom(input.subarray(0, decoded.end + LONGEST_CHARACTER), decoded.end),
    } as const,
  );
}

/** The error for the character at an index of a text, whose bytes lie at `offset`. */
export function lackingCharacter(
  target: Target,
  text: string,
  index: number,
  offset: number,
): ConversionError {
  const rule = target.speller ? ", and the locale has no spelling for it" : "";
  const message = `${target.codec.name} has no ${describeCharacter(text, index, offset)}${rule}.`;
  return Object.assign(new LocaleError("EILSEQ", message, { offset }), {
    reason: target.speller ? "no-spelling" : "lacking-character",
    character: String.fromCodePoint(text.codePointAt(index)!),
  } as const);
}
