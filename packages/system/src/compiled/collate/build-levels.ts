import type { CollateLevel } from "@loc/collate";
import type { CompiledFile } from "../compiled-file.ts";
import { ruleSetOf, type Table } from "./table.ts";

/** The item with a byte of flags for each level of each rule set. */
const RULE_SETS = 1;
const BACKWARD = 0b010;
const POSITION = 0b100;
/** What a sort key can tell apart. */
const MOST_WEIGHTS = 254 ** 3;

type Weights = Pick<CollateLevel, "starts" | "weights" | "greatest">;

/** Replaces each weight by its rank. */
function rankWeights(starts: Int32Array, values: readonly number[]): Weights {
  const weights = new Int32Array(values);
  const ranks = new Map<number, number>();
  for (const value of weights.slice().sort()) if (!ranks.has(value)) ranks.set(value, ranks.size + 1);
  for (let i = 0; i < weights.length; i++) weights[i] = ranks.get(weights[i]!)!;
  return { starts, weights, greatest: ranks.size };
}

/** At a `position` level elements are compared whole, so each list of weights can become one: its rank. */
function rankLists(listStarts: Int32Array, values: readonly number[]): Weights {
  const lengthOf = (element: number): number => listStarts[element + 1]! - listStarts[element]!;
  function compare(a: number, b: number): number {
    for (let i = 0; i < lengthOf(a) && i < lengthOf(b); i++) {
      const difference = values[listStarts[a]! + i]! - values[listStarts[b]! + i]!;
      if (difference !== 0) return difference;
    }
    return lengthOf(a) - lengthOf(b);
  }

  const starts = new Int32Array(listStarts.length);
  const weighted: number[] = [];
  for (let element = 0; element + 1 < starts.length; element++) {
    if (lengthOf(element) > 0) weighted.push(element);
    starts[element + 1] = weighted.length;
  }
  const weights = new Int32Array(weighted.length);
  let greatest = 0;
  weighted.sort(compare).forEach((element, i) => {
    if (i === 0 || compare(weighted[i - 1]!, element) !== 0) greatest++;
    weights[starts[element]!] = greatest;
  });
  return { starts, weights, greatest };
}

/** Reads the weights and rules of the elements that have these entries, level by level. */
export function buildLevels(
  file: CompiledFile,
  table: Table,
  entries: readonly number[],
  levelCount: number,
): CollateLevel[] {
  const rulesStart = file.offsetOf(RULE_SETS);
  const offsets = entries.map(table.offsetOf);
  // Elements of a sound file share no weights, so there are fewer of those than bytes.
  let room = Math.min(file.bytes.length, MOST_WEIGHTS);

  return Array.from({ length: levelCount }, (_, level) => {
    const rulesOf = (entry: number): number =>
      file.bytes[rulesStart + ruleSetOf(entry) * levelCount + level] ??
      file.fail("the file ends too soon", rulesStart);
    const backward = new Uint8Array(entries.length);
    const starts = new Int32Array(entries.length + 1);
    const values: number[] = [];
    for (let element = 0; element < entries.length; element++) {
      backward[element] = rulesOf(entries[element]!) & BACKWARD ? 1 : 0;
      offsets[element] = table.readList(offsets[element]!, values);
      starts[element + 1] = values.length;
      if (values.length + element > room)
        file.fail("it lists more weights than it can hold", offsets[element]!);
    }
    room -= values.length + entries.length;
    // `localedef` allows `position` in all rule sets or in none.
    const position = (rulesOf(0) & POSITION) !== 0;
    return { position, backward, ...(position ? rankLists : rankWeights)(starts, values) };
  });
}
