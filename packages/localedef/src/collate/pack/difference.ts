import type { CollateData, CollateLevel } from "@loc/collate";

/** A table in terms of another. See `unpackTable` in @loc/collate. */
export interface Difference {
  /** The elements that the base lacks or weighs otherwise, and element 0. */
  readonly own: CollateData;
  readonly stretches: readonly number[];
  /** For each level, what has become of each of the base's weights. */
  readonly ranks: readonly Int32Array[];
}

const countOf = ({ starts }: CollateLevel, element: number): number =>
  starts[element + 1]! - starts[element]!;

/** For each of an ascending list, its index in another plus `first`, or -1. */
function counterparts<T>(list: Iterable<T>, base: ArrayLike<T>, first: number): number[] {
  let at = 0;
  return Array.from(list, (text) => {
    while (at < base.length && base[at]! < text) at++;
    return base[at] === text ? first + at : -1;
  });
}

/** A tailoring shifts the ranks after each weight that it adds. Each weight maps to what most of its elements have. */
function mapRanks(level: CollateLevel, base: CollateLevel, origins: readonly number[]): Int32Array {
  const ranks = new Int32Array(base.greatest + 1);
  const leads = new Int32Array(base.greatest + 1);
  origins.forEach((origin, element) => {
    const count = countOf(level, element);
    if (origin < 0 || countOf(base, origin) !== count) return;
    // A majority vote in one pass, after Boyer and Moore.
    for (let i = 0; i < count; i++) {
      const before = base.weights[base.starts[origin]! + i]!;
      const after = level.weights[level.starts[element]! + i]!;
      if (leads[before] === 0) ranks[before] = after;
      leads[before]! += ranks[before] === after ? 1 : -1;
    }
  });
  // A weight that has gone may map to anything, and this packs best.
  for (let weight = 1; weight < ranks.length; weight++) ranks[weight] ||= ranks[weight - 1]! + 1;
  return ranks;
}

function selectElements(table: CollateData, elements: readonly number[]): CollateData {
  const characterCount = table.codePoints.length;
  const levels = table.levels.map((level) => {
    const weights: number[] = [];
    const starts = new Int32Array(elements.length + 1);
    elements.forEach((element, i) => {
      for (let at = level.starts[element]!; at < level.starts[element + 1]!; at++)
        weights.push(level.weights[at]!);
      starts[i + 1] = weights.length;
    });
    const backward = new Uint8Array(elements.map((element) => level.backward[element]!));
    return { ...level, backward, starts, weights: new Int32Array(weights) };
  });
  return {
    ...table,
    codePoints: Int32Array.from(elements.flatMap((element) => table.codePoints[element - 1] ?? [])),
    contractions: elements.flatMap((element) => table.contractions[element - 1 - characterCount] ?? []),
    levels,
  };
}

function listStretches(origins: readonly number[], firstContraction: number): number[] {
  const stretches: number[] = [];
  origins.forEach((origin, element) => {
    const previous = origins[element - 1]!;
    const follows = origin < 0 ? previous < 0 : origin === previous + 1;
    if (follows && element > 1 && element !== firstContraction) stretches[stretches.length - 1]!++;
    else stretches.push(origin + 1, 1);
  });
  return stretches;
}

/** Takes its origin from each element that is not what `ranks` makes of the base's. */
function dropChanged(origins: number[], level: CollateLevel, base: CollateLevel, ranks: Int32Array): void {
  origins.forEach((origin, element) => {
    if (origin < 0) return;
    const count = countOf(level, element);
    let same = countOf(base, origin) === count && level.backward[element] === base.backward[origin];
    for (let i = 0; same && i < count; i++)
      same = ranks[base.weights[base.starts[origin]! + i]!] === level.weights[level.starts[element]! + i];
    if (!same) origins[element] = -1;
  });
}

/** Describes a table as a difference from a base with as many levels. */
export function findDifference(table: CollateData, base: CollateData): Difference {
  const origins = [-1].concat(
    counterparts(table.codePoints, base.codePoints, 1),
    counterparts(table.contractions, base.contractions, 1 + base.codePoints.length),
  );
  const ranks = table.levels.map((level, i) => mapRanks(level, base.levels[i]!, origins));
  table.levels.forEach((level, i) => dropChanged(origins, level, base.levels[i]!, ranks[i]!));
  const owned = [...origins.keys()].filter((element) => origins[element]! < 0);
  return {
    own: selectElements(table, owned),
    stretches: listStretches(origins, 1 + table.codePoints.length),
    ranks,
  };
}
