import type { CollateData, CollateLevel } from "@loc/collate";
import { type Both, type Unit, weightsOf } from "./units.ts";

/** One level of one table, as the search for contexts needs it. */
interface LevelIndex {
  readonly weights: (unit: Unit) => Int32Array;
  readonly isBackward: (unit: Unit) => boolean;
  /** For each weight, the first unit that has it and no other, or else the first that has it at all. */
  readonly bearers: readonly (Unit | undefined)[];
}

const MOST_OVERLAPS = 6;
const MOST_KIN = 12;
/** For one unit. They are three pieces long, and those that hold its nearest kin come first. */
const MOST_TEXTS = 20_000;

function indexLevel(sorted: readonly Unit[], level: CollateLevel, side: number): LevelIndex {
  const weights = (unit: Unit): Int32Array => weightsOf(level, unit.elements[side]!);
  const bearers = new Array<Unit | undefined>(level.greatest + 1);
  for (const unit of sorted) {
    const own = weights(unit);
    for (const weight of own) {
      if (!bearers[weight] || own.length < weights(bearers[weight]).length) bearers[weight] = unit;
    }
  }
  return { weights, bearers, isBackward: (unit) => level.backward[unit.elements[side]!] === 1 };
}

/**
 * Units that bring each level of a table into play: two that first differ there, the lightest and the heaviest, one
 * that it ignores, and one of each direction.
 */
function findProbes(sorted: readonly Unit[], levels: readonly LevelIndex[]): (Unit | undefined)[] {
  const isAlike = ({ weights }: LevelIndex, a: Unit, b: Unit): boolean =>
    weights(a).length === weights(b).length && weights(a).every((weight, i) => weight === weights(b)[i]);
  const firstDifferences = sorted.map((unit, i) =>
    i ? levels.findIndex((level) => !isAlike(level, sorted[i - 1]!, unit)) : -1,
  );
  return levels.flatMap(({ weights, bearers, isBackward }, number) => [
    ...[firstDifferences.indexOf(number), firstDifferences.lastIndexOf(number)].flatMap((at) => [
      sorted[at - 1],
      sorted[at],
    ]),
    bearers.find(Boolean),
    bearers.findLast(Boolean),
    sorted.findLast((unit) => !weights(unit).length),
    sorted.find((unit) => weights(unit).length && isBackward(unit)),
    sorted.find((unit) => weights(unit).length && !isBackward(unit)),
  ]);
}

/** What, put before or after a text, makes a contraction that reaches into it. */
function overlaps(text: string, contractions: readonly string[]): string[] {
  const pieces = contractions.flatMap((contraction) => {
    const characters = [...contraction];
    return characters.slice(1).flatMap((_, i) => {
      const [head, tail] = [characters.slice(0, i + 1).join(""), characters.slice(i + 1).join("")];
      return [...(text.endsWith(head) ? [tail] : []), ...(text.startsWith(tail) ? [head] : [])];
    });
  });
  return [...new Set(pieces)].slice(0, MOST_OVERLAPS);
}

/** What the search knows of a unit's surroundings. */
export interface Contexts {
  /** Equal for units that have equally many weights, in the same directions, at each level. */
  shapeOf(unit: Unit): string;
  /** A few dozen texts, between which the unit stands in either table. */
  textsNear(unit: Unit): string[];
  /** Thousands of texts in which a change to the unit would show, and the texts that it would pass. */
  textsAround(unit: Unit): string[];
}

const textsOf = (units: readonly (Unit | undefined)[]): string[] => units.flatMap((unit) => unit?.text ?? []);

/** Each core with any two pieces: after it, around it and before it. */
function surround(cores: readonly string[], pieces: readonly string[]): string[] {
  const textsPerCore = 3 * pieces.length ** 2;
  const texts = cores
    .slice(0, MOST_TEXTS / textsPerCore + 1)
    .flatMap((core) =>
      pieces.flatMap((a) => pieces.flatMap((b) => [core + a + b, a + core + b, a + b + core])),
    );
  return [...new Set(texts)];
}

/** Prepares the search among units that both tables put in this order. */
export function createContexts(sorted: readonly Unit[], tables: Both<CollateData>): Contexts {
  const bySide = tables.map(({ levels }, side) => levels.map((level) => indexLevel(sorted, level, side)));
  const levels = bySide.flat();
  const probes = textsOf(bySide.flatMap((own) => findProbes(sorted, own)));
  const contractions = textsOf(sorted).filter((text) => [...text].length > 1);
  const places = new Map(sorted.map((unit, place) => [unit, place]));
  const lightest = bySide[0]![0]?.bearers.find(Boolean);
  const endings = ["", ...textsOf([lightest, sorted.at(-1)])];

  const neighboursOf = (unit: Unit): string[] =>
    textsOf([sorted[places.get(unit)! - 1], sorted[places.get(unit)! + 1]]);
  /** For each level, the units that bear the unit's weights. */
  const kinOf = (unit: Unit): string[][] =>
    levels.map(({ weights, bearers }) => Array.from(weights(unit), (weight) => bearers[weight]!.text));
  /** An expansion is nearest to the text that spells its weights out. */
  const spellingsOf = (unit: Unit): string[] => kinOf(unit).map((kin) => kin.join(""));

  return {
    shapeOf: (unit) => levels.map((level) => `${level.weights(unit).length}${level.isBackward(unit)}`).join(),
    textsNear(unit) {
      const beginnings = [...unit.text].map((_, i, characters) => characters.slice(0, i + 1).join(""));
      const stems = new Set([...beginnings, ...neighboursOf(unit), ...spellingsOf(unit)]);
      return [...stems].flatMap((stem) => endings.map((ending) => stem + ending));
    },
    textsAround(unit) {
      const { text } = unit;
      const pieces = new Set([
        "",
        text,
        ...text,
        ...overlaps(text, contractions),
        ...neighboursOf(unit),
        ...kinOf(unit).flat().slice(0, MOST_KIN),
        ...probes,
      ]);
      return surround([...new Set([text, ...spellingsOf(unit), ...pieces])], [...pieces]);
    },
  };
}
