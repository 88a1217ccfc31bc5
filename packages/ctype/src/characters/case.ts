import { expectString, type LocaleLike } from "@loc/core";
import { ctype } from "../category.ts";
import { rethrow } from "../convert/too-long.ts";
import type { Steps } from "../steps.ts";
import type { Character } from "./character.ts";
import { largeLookup, look, type Lookup } from "./lookup.ts";
import { mapText } from "./map-text.ts";
import { mapWord, unitTable } from "./map-word.ts";
import { mapCharacter } from "./maps.ts";

/** One direction of case in one locale. */
interface Mapping {
  readonly lookup: Lookup<Int32Array>;
  readonly units: Uint16Array;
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
  return { lookup, units: unitTable(lookup), unusual: new RegExp(`[${unusual}]`), byEngine };
}

const upperLookupOf = /* @__PURE__ */ ctype.derive(({ upper }) => largeLookup(upper));
const lowerLookupOf = /* @__PURE__ */ ctype.derive(({ lower }) => largeLookup(lower));
const upperOf = /* @__PURE__ */ ctype.derive(({ upper }) =>
  createMapping(upper, (text) => text.toUpperCase()),
);
const lowerOf = /* @__PURE__ */ ctype.derive(({ lower }) =>
  createMapping(lower, (text) => text.toLowerCase()),
);

function mapLongText({ lookup, unusual, byEngine }: Mapping, text: string): string {
  try {
    return unusual.test(text) ? mapText(lookup, text) : byEngine(text);
  } catch (error) {
    return rethrow(error, text.length);
  }
}

function changeCase(mapping: Mapping, text: string): string {
  expectString(text, "the text");
  return mapWord(mapping.units, text) ?? mapLongText(mapping, text);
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
  return mapCharacter(upperLookupOf(locale), character);
}

/** A character's small letter, or else itself: a number for a number, and a string for a string. */
export function towlower(character: number, locale?: LocaleLike): number;
export function towlower(character: string, locale?: LocaleLike): string;
export function towlower(character: Character, locale?: LocaleLike): Character;
export function towlower(character: Character, locale?: LocaleLike): Character {
  return mapCharacter(lowerLookupOf(locale), character);
}

/** Applies `towupper` to each character. So `ß` stays as it is, and the number of characters never changes. */
export function toUpper(text: string, locale?: LocaleLike): string {
  return changeCase(upperOf(locale), text);
}

/** Applies `towlower` to each character. */
export function toLower(text: string, locale?: LocaleLike): string {
  return changeCase(lowerOf(locale), text);
}
