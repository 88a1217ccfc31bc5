import { LocaleError, quote } from "@loc/core";

/** A code point, or a string of one. */
export type Character = number | string;

function refuse(character: unknown): never {
  const advice = typeof character === "string" ? " For a longer text, loop over it with for...of." : "";
  throw new LocaleError(
    "EINVAL",
    `Pass a code point from 0 to 0x10FFFF, or a string of one, not ${quote(character)}.${advice}`,
  );
}

/** The code point of a character. A lone surrogate counts as one. */
export function pointOf(character: Character): number {
  if (typeof character === "number")
    return character >>> 0 === character && character <= 0x10ffff ? character : refuse(character);
  if (typeof character !== "string") refuse(character);
  if (character.length === 1) return character.charCodeAt(0);
  const point = character.length === 2 ? character.codePointAt(0)! : 0;
  return point > 0xffff ? point : refuse(character);
}
