import type { CollateData, CollateLevel } from "../data.ts";

/** A contraction and its element. */
export type Contraction = readonly [text: string, element: number];

/** What finds a locale's elements in text. */
export interface ElementIndex {
  readonly data: CollateData;
  /** The element of each UTF-16 unit, or 0. One that begins a contraction has it inverted, with `~`. */
  readonly byUnit: Int32Array;
  /** Each unit's first-level weight, if it has just one, or 0. One that begins a contraction has it negated. */
  readonly primaries: Int32Array;
  /** 1 for each unit that can stand inside an element. Before any other, an element ends. */
  readonly continues: Uint8Array;
  /** The contractions by their first unit, longest first. */
  readonly contractions: ReadonlyMap<number, readonly Contraction[]>;
}

/** Indexes a locale's elements. */
export function indexElements(data: CollateData): ElementIndex {
  const byUnit = new Int32Array(0x10000);
  const primaries = new Int32Array(0x10000);
  indexUnits(data.codePoints, data.levels[0]!, byUnit, primaries);
  const continues = new Uint8Array(0x10000).fill(1, 0xdc00, 0xe000);
  const contractions = new Map<number, Contraction[]>();
  // In descending order, a contraction comes before its own prefixes.
  for (let i = data.contractions.length - 1; i >= 0; i--) {
    const text = data.contractions[i]!;
    const first = text.charCodeAt(0);
    if (!contractions.has(first)) {
      contractions.set(first, []);
      byUnit[first] = ~byUnit[first]!;
      primaries[first] = -primaries[first]!;
    }
    contractions.get(first)!.push([text, 1 + data.codePoints.length + i]);
    for (let at = 1; at < text.length; at++) continues[text.charCodeAt(at)] = 1;
  }
  return { data, byUnit, primaries, continues, contractions };
}

function indexUnits(
  codePoints: Int32Array,
  { starts, weights }: CollateLevel,
  byUnit: Int32Array,
  primaries: Int32Array,
): void {
  for (let element = 1; element <= codePoints.length; element++) {
    const point = codePoints[element - 1]!;
    if (point > 0xffff) break;
    const start = starts[element]!;
    byUnit[point] = element;
    if (starts[element + 1] === start + 1) primaries[point] = weights[start]!;
  }
}

/** The element of any code point, or 0. */
export function findElement(codePoints: Int32Array, point: number): number {
  for (let low = 0, high = codePoints.length; low < high;) {
    const middle = (low + high) >> 1;
    if (codePoints[middle] === point) return middle + 1;
    if (codePoints[middle]! < point) low = middle + 1;
    else high = middle;
  }
  return 0;
}
