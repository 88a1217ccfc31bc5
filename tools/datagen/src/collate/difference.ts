import type { CollateData, CollateLevel } from "@loc/collate";

/** A table in terms of another. See `unpackTable` in @loc/collate. */
export interface Difference {
  /** The elements that the base lacks or weighs otherwise, and element 0. */
  readonly own: CollateData;
  readonly stretches: readonly number[];
  /** For each level, what has become of each of the base's weights. */
  readonly ranks: readonly Int32Array[];
}

const weightsOf = ({ starts, weights }: CollateLevel, element: number): Int32Array =>
  weights.subarray(starts[element], starts[element + 1]);

/** The base's number for each element, or -1. */
function counterparts(table: CollateData, base: CollateData): number[] {
  const numbers = new Map([...base.codePoints, ...base.contractions].map((text, i) => [text, i + 1]));
  return [-1, ...[...table.codePoints, ...table.contractions].map((text) => numbers.get(text) ?? -1)];
}

/** A tailoring shifts the ranks after each weight that it adds. Each weight maps to what most of its elements have. */
function mapRanks(level: CollateLevel, base: CollateLevel, origins: readonly number[]): Int32Array {
  const ranks = new Int32Array(base.greatest + 1);
  const leads = new Int32Array(base.greatest + 1);
  origins.forEach((origin, element) => {
    if (origin < 0) return;
    const [before, after] = [weightsOf(base, origin), weightsOf(level, element)];
    if (before.length !== after.length) return;
    // A majority vote in one pass, after Boyer and Moore.
    before.forEach((weight, i) => {
      if (leads[weight] === 0) ranks[weight] = after[i]!;
      leads[weight]! += ranks[weight] === after[i] ? 1 : -1;
    });
  });
  // A weight that has gone may map to anything, and this packs best.
  for (let weight = 1; weight < ranks.length; weight++) ranks[weight] ||= ranks[weight - 1]! + 1;
  return ranks;
}

function selectElements(table: CollateData, elements: readonly number[]): CollateData {
  const characterCount = table.codePoints.length;
  const levels = table.levels.map((level) => {
    const lists = elements.map((element) => [...weightsOf(level, element)]);
    let length = 0;
    return {
      ...level,
      backward: Uint8Array.from(elements, (element) => level.backward[element]!),
      starts: Int32Array.from([0, ...lists.map((list) => (length += list.length))]),
      weights: Int32Array.from(lists.flat()),
    };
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

/** Describes a table as a difference from a base with as many levels. */
export function findDifference(table: CollateData, base: CollateData): Difference {
  const candidates = counterparts(table, base);
  const ranks = table.levels.map((level, i) => mapRanks(level, base.levels[i]!, candidates));
  const isInherited = (origin: number, element: number): boolean =>
    table.levels.every((level, i) => {
      const [before, after] = [weightsOf(base.levels[i]!, origin), weightsOf(level, element)];
      return (
        level.backward[element] === base.levels[i]!.backward[origin] &&
        before.length === after.length &&
        before.every((weight, at) => ranks[i]![weight] === after[at])
      );
    });
  const origins = candidates.map((origin, element) =>
    origin > 0 && isInherited(origin, element) ? origin : -1,
  );
  const owned = [...origins.keys()].filter((element) => origins[element]! < 0);
  return {
    own: selectElements(table, owned),
    stretches: listStretches(origins, 1 + table.codePoints.length),
    ranks,
  };
}
