import { type CollateData, createCollator, sortByLocale } from "@loc/collate";
import type { Locale } from "@loc/core";
import type { Finding } from "../difference.ts";
import { type Contexts, createContexts } from "./contexts.ts";
import { findSuspects } from "./suspects.ts";
import { type Both, type Fits, listUnits, type Unit } from "./units.ts";

/** ASCII is tried first, and then Latin, Greek and Cyrillic, which is quick and gives legible examples. */
const ENDS_OF_FAMILIAR = ["\x80", "\u0530"];
const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];
const SYLLABLES = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
const MOST_SUSPECTS = 24;

/** Lower for a better example: a reversal rather than a tie, of letters, short and early in Unicode. */
function obscurity({ from, to, example }: Finding): number {
  const text = example!.join("");
  const points = Array.from(text, (character) => character.codePointAt(0)!);
  const flaws = (from && to ? 0 : 4) + (/^\p{L}+$/u.test(text) ? 0 : 2) + Number(/\p{C}/u.test(text));
  return (flaws * 100 + points.length) * 0x110000 + Math.max(...points);
}

/** Two orders agree on all pairs of a sorted list if they agree on its neighbours. This gives the best that do not. */
function findChange(sorted: readonly string[], locales: Both<Locale>): Finding | undefined {
  const [first, second] = [createCollator(locales[0]), createCollator(locales[1])];
  let best: Finding | undefined;
  let least = Infinity;
  for (let i = 1; i < sorted.length; i++) {
    const example = [sorted[i - 1]!, sorted[i]!] as const;
    const change = { keyword: "order", from: first(...example), to: second(...example), example };
    const score = change.from === change.to ? Infinity : obscurity(change);
    if (score < least) [best, least] = [change, score];
  }
  return best;
}

/** The suspects to try: the likeliest, then one of each shape, then the others. */
function pickSuspects(suspects: readonly Unit[], contexts: Contexts): Unit[] {
  const shapes = new Set<string>();
  const firsts = suspects.filter((unit) => shapes.size < shapes.add(contexts.shapeOf(unit)).size);
  return [...new Set([...suspects.slice(0, MOST_SUSPECTS / 2), ...firsts, ...suspects])].slice(
    0,
    MOST_SUSPECTS,
  );
}

/** A level that weighs nothing decides nothing. */
const withoutIdleLevels = (table: CollateData): CollateData => ({
  ...table,
  levels: table.levels.filter(({ weights }, i) => i === 0 || weights.length > 0),
});

/**
 * Finds two texts that two locales compare differently. Tables that differ only in the numbers of their weights have
 * none. Otherwise it tries every pair of units, and then longer texts around the units that differ.
 */
export function diffOrder(data: Both<CollateData>, locales: Both<Locale>, fits: Fits): Finding[] {
  if (data[0] === data[1]) return [];
  const tables = [withoutIdleLevels(data[0]), withoutIdleLevels(data[1])] as const;
  const units = listUnits(tables, fits);
  const locale = locales[0];
  const tryTexts = (texts: string[]): Finding | undefined =>
    findChange(sortByLocale(texts, { locale }), locales);
  const textsOf = (list: readonly Unit[]): string[] => list.map(({ text }) => text);

  for (const end of ENDS_OF_FAMILIAR) {
    const change = tryTexts([...SYLLABLES, ...textsOf(units).filter((text) => text < end)]);
    if (change?.from && change.to) return [change];
  }
  const suspects = findSuspects(units, tables);
  if (!suspects.length) return [];
  const sorted = sortByLocale(units, { locale, key: ({ text }) => text });
  const single = findChange(textsOf(sorted), locales);
  if (single) return [single];

  const contexts = createContexts(sorted, tables);
  for (const suspect of pickSuspects(suspects, contexts)) {
    const change = tryTexts(contexts.textsAround(suspect));
    if (change) return [change];
  }
  return [];
}
