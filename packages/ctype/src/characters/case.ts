import { expectString, type LocaleLike } from "@loc/core";
import { ctype } from "../category.ts";
import { putPoint, unitsToString } from "../code-units.ts";
import type { Steps } from "../steps.ts";
import type { Character } from "./character.ts";
import { largeLookup, look, type Lookup } from "./lookup.ts";
import { mapCharacter } from "./maps.ts";

/** One direction of case in one locale. */
interface Mapping {
  readonly lookup: Lookup<Int32Array>;
  /** Finds a character that the engine's own, faster mapping may not be trusted with. */
  readonly unusual: RegExp;
  readonly byEngine: (text: string) => string;
}

/** The engine is compared with the locale up to here: through the Latin, Greek and Cyrillic letters. */
const END_OF_COMPARED = 0x530;
/** Engines lower this by its place in a word. */
const CAPITAL_SIGMA = 0x3a3;

function createMapping(steps: Steps, byEngine: (text: string) => string): Mapping {
  const lookup = largeLookup(steps);
  const escape = (point: number): string => `\\u${point.toString(16).padStart(4, "0")}`;
  let unusual = `${escape(CAPITAL_SIGMA)}${escape(END_OF_COMPARED)}-\\uffff`;
  for (let point = 0; point < END_OF_COMPARED; point++) {
    if (byEngine(String.fromCharCode(point)) !== String.fromCodePoint(point + look(lookup, point)))
      unusual += escape(point);
  }
  return { lookup, unusual: new RegExp(`[${unusual}]`), byEngine };
}

const upperOf = /* @__PURE__ */ ctype.derive(({ upper }) =>
  createMapping(upper, (text) => text.toUpperCase()),
);
const lowerOf = /* @__PURE__ */ ctype.derive(({ lower }) =>
  createMapping(lower, (text) => text.toLowerCase()),
);

function mapText({ lookup, unusual, byEngine }: Mapping, text: string): string {
  expectString(text, "the text");
  if (!unusual.test(text)) return byEngine(text);
  const units = new Uint16Array(2 * text.length);
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    const point = text.codePointAt(at)!;
    if (point > 0xffff) at++;
    length = putPoint(units, length, point + look(lookup, point));
  }
  return unitsToString(units, length);
}

/**
 * A character's capital, or else itself: a number for a number, and a string for a string.
 *
 * @example towupper("i", "tr_TR.UTF-8") // "İ"
 */
export function towupper(character: number, locale?: LocaleLike): number;
export function towupper(character: string, locale?: LocaleLike): string;
export function towupper(character: Character, locale?: LocaleLike): Character;
export function towupper(character: Character, locale?: LocaleLike): Character {
  return mapCharacter(upperOf(locale).lookup, character);
}

/** A character's small letter, or else itself: a number for a number, and a string for a string. */
export function towlower(character: number, locale?: LocaleLike): number;
export function towlower(character: string, locale?: LocaleLike): string;
export function towlower(character: Character, locale?: LocaleLike): Character;
export function towlower(character: Character, locale?: LocaleLike): Character {
  return mapCharacter(lowerOf(locale).lookup, character);
}

/** Applies `towupper` to each character. So `ß` stays as it is, and the number of characters never changes. */
export function toUpper(text: string, locale?: LocaleLike): string {
  return mapText(upperOf(locale), text);
}

/** Applies `towlower` to each character. */
export function toLower(text: string, locale?: LocaleLike): string {
  return mapText(lowerOf(locale), text);
}
