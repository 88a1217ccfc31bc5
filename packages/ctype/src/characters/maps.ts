import { expectString, LocaleError, type LocaleLike, quote } from "@loc/core";
import { ctype } from "../category.ts";
import { allMaps } from "../data.ts";
import { NAMED_MAPS } from "../generated/c.ts";
import { type Character, pointOf } from "./character.ts";
import { largeLookup, look, type Lookup } from "./lookup.ts";

/** Maps a character, and gives the kind that it got. */
export function mapCharacter(lookup: Lookup<Int32Array> | undefined, character: Character): Character {
  const point = pointOf(character);
  const mapped = lookup ? point + look(lookup, point) : point;
  return typeof character === "number" ? mapped : String.fromCodePoint(mapped);
}

const mapsOf = /* @__PURE__ */ ctype.derive(allMaps);

/**
 * Maps a character by `toupper`, `tolower` or a map that the locale names: a number for a number, and a string for a
 * string. A map that only other bundled locales have changes nothing here. Any other name throws `EINVAL`.
 *
 * @example towctrans("あ", "tojkata", "ja_JP.UTF-8") // "ア"
 */
export function towctrans(character: number, mapName: string, locale?: LocaleLike): number;
export function towctrans(character: string, mapName: string, locale?: LocaleLike): string;
export function towctrans(character: Character, mapName: string, locale?: LocaleLike): Character;
export function towctrans(character: Character, mapName: string, locale?: LocaleLike): Character {
  expectString(mapName, "the name of the map");
  const maps = mapsOf(locale);
  const steps = maps.get(mapName);
  if (steps || NAMED_MAPS.includes(mapName)) return mapCharacter(steps && largeLookup(steps), character);
  throw new LocaleError(
    "EINVAL",
    `Unknown character map ${quote(mapName)}. This locale has ${[...maps.keys()].join(", ")}.`,
  );
}
