import type { CollateData, CollateLevel } from "@loc/collate";

/** Two of a kind: for the first table, and for the second. */
export type Both<T> = readonly [T, T];

/** A character or a contraction of either table. Every text is made of these. */
export interface Unit {
  readonly text: string;
  /** Its element in each table: 0 for a character that is undefined there, and -1 for such a contraction. */
  readonly elements: [number, number];
}

/** The code points that take one, two, three and four bytes in UTF-8. */
const BY_LENGTH = [
  [1, 0x7f],
  [0x80, 0x7ff],
  [0x800, 0xffff],
  [0x10000, 0x10ffff],
] as const;

/** A codeset that lacks any character after this has none of them. */
const LAST_LEGACY = 0x2ffff;

/** Whether a text can occur in the locales that are compared. */
export type Fits = (text: string) => boolean;

/** Characters that neither table defines weigh the same if they are equally long. So two of each length stand for all. */
function undefinedCharacters(isDefined: (text: string) => boolean, fits: Fits): string[] {
  return BY_LENGTH.flatMap(([first, last]) => {
    const found: string[] = [];
    for (let point: number = first; point <= last && found.length < 2; point++) {
      if (point === 0xd800) point = 0xe000;
      const text = String.fromCodePoint(point);
      if (isDefined(text)) continue;
      if (fits(text)) found.push(text);
      else if (point > LAST_LEGACY) break;
    }
    return found;
  });
}

/** The units of two tables. */
export function listUnits(tables: Both<CollateData>, fits: Fits): Unit[] {
  const units = new Map<string, Unit>();
  function unitOf(text: string, absent: number): Unit {
    if (!units.has(text)) units.set(text, { text, elements: [absent, absent] });
    return units.get(text)!;
  }
  tables.forEach(({ codePoints, contractions }, side) => {
    codePoints.forEach((point, i) => (unitOf(String.fromCodePoint(point), 0).elements[side] = 1 + i));
    contractions.forEach((text, i) => {
      unitOf(text, -1).elements[side] = 1 + codePoints.length + i;
      for (const character of text) unitOf(character, 0);
    });
  });
  for (const text of undefinedCharacters((text) => units.has(text), fits)) unitOf(text, 0);
  return [...units.values()].filter(({ text }) => fits(text));
}

/** An element's weights at a level. The element -1 has none. */
export function weightsOf({ starts, weights }: CollateLevel, element: number): Int32Array {
  return weights.subarray(starts[element] ?? 0, starts[element + 1]);
}
