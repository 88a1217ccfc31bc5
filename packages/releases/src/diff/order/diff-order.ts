import { type CollateData, createCollator, sortByLocale } from "@loc/collate";
import type { Locale } from "@loc/core";
import type { Finding } from "../difference.ts";
import { type Contexts, createContexts } from "./contexts.ts";
import { type Example, findExample, simplify } from "./examples.ts";
import { findSuspects } from "./suspects.ts";
import { type Both, type Fits, listUnits, type Unit } from "./units.ts";

/** ASCII is tried first, and then Latin, Greek and Cyrillic, which is quick and gives legible examples. */
const ENDS_OF_FAMILIAR = ["\x80", "\u0530"];
const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];
const SYLLABLES = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));

/** How many suspects get a quick look, and how many a close one. These bound the time, and decide no verdict. */
const MOST_GLANCED = 2000;
const MOST_SEARCHED = 24;

/** The suspects to search closely: the likeliest, then one of each shape, then the others. */
function pickSuspects(suspects: readonly Unit[], contexts: Contexts): Unit[] {
  const byShape = new Map<string, Unit>();
  for (const unit of suspects) {
    const shape = contexts.shapeOf(unit);
    if (!byShape.has(shape)) byShape.set(shape, unit);
  }
  const ranked = new Set([...suspects.slice(0, MOST_SEARCHED / 2), ...byShape.values(), ...suspects]);
  return [...ranked].slice(0, MOST_SEARCHED);
}

/** Lists of longer texts in which a suspect might show, the cheapest first. */
function* textsToTry(suspects: readonly Unit[], contexts: Contexts): Generator<string[]> {
  yield suspects.slice(0, MOST_GLANCED).flatMap(contexts.textsNear);
  for (const suspect of pickSuspects(suspects, contexts)) yield contexts.textsAround(suspect);
}

/** A level that weighs nothing decides nothing. */
const withoutIdleLevels = (table: CollateData): CollateData => ({
  ...table,
  levels: table.levels.filter(({ weights }, i) => i === 0 || weights.length > 0),
});

function mayDiffer(suspects: readonly Unit[]): Finding {
  const where = `${JSON.stringify(suspects[0]!.text)}${suspects.length > 1 ? ` and ${suspects.length - 1} more` : ""}`;
  const reason = `The tables differ for ${where}. A search found no texts that show it, but there may be some.`;
  return { keyword: "order", from: null, to: null, reason };
}

/**
 * Tells whether two orders differ. It finds nothing only for tables that are equal but for the numbers of their
 * weights. Otherwise it gives two texts that they compare differently, or else the reason why they may differ.
 */
export function diffOrder(data: Both<CollateData>, locales: Both<Locale>, fits: Fits): Finding[] {
  if (data[0] === data[1]) return [];
  const tables = [withoutIdleLevels(data[0]), withoutIdleLevels(data[1])] as const;
  const units = listUnits(tables, fits);
  const locale = locales[0];
  const collators = [createCollator(locales[0]), createCollator(locales[1])] as const;
  const tryTexts = (texts: string[]): Example | undefined =>
    findExample(sortByLocale(texts, { locale }), collators);
  const textsOf = (list: readonly Unit[]): string[] => list.map(({ text }) => text);

  for (const end of ENDS_OF_FAMILIAR) {
    const familiar = tryTexts([...SYLLABLES, ...textsOf(units).filter((text) => text < end)]);
    if (familiar?.from && familiar.to) return [familiar];
  }
  const suspects = findSuspects(units, tables);
  if (!suspects.length) return [];
  const sorted = sortByLocale(units, { locale, key: ({ text }) => text });
  const single = findExample(textsOf(sorted), collators);
  if (single) return [single];

  for (const texts of textsToTry(suspects, createContexts(sorted, tables))) {
    const example = tryTexts(texts);
    if (example) return [simplify(example, collators, fits)];
  }
  return [mayDiffer(suspects)];
}
