import type { CollateLevel } from "@loc/collate";
import type { Order } from "../order.ts";

type Weights = Pick<CollateLevel, "starts" | "weights" | "greatest">;

/** Replaces each item by its rank in the order, among the items of this level. */
export function rankItems(starts: Int32Array, items: readonly number[], { next, keys }: Order): Weights {
  const weights = new Int32Array(items);
  const ranks = new Int32Array(keys.length);
  let greatest = 0;
  for (const item of items) ranks[item] = 1;
  for (let item = next[0]!; item; item = next[item]!) if (ranks[item]) ranks[item] = ++greatest;
  for (let i = 0; i < weights.length; i++) weights[i] = ranks[weights[i]!]!;
  return { starts, weights, greatest };
}

/** At a `position` level elements are compared whole, so each list of weights becomes one: its rank. */
export function rankLists(level: Weights): Weights {
  const { starts: from, weights: values } = level;
  const starts = new Int32Array(from.length);
  const weighted: number[] = [];
  for (let element = 0; element + 1 < from.length; element++) {
    if (from[element]! < from[element + 1]!) weighted.push(element);
    starts[element + 1] = weighted.length;
  }
  if (weighted.length === values.length) return level;

  function compare(a: number, b: number): number {
    let i = from[a]!;
    let j = from[b]!;
    for (; i < from[a + 1]! && j < from[b + 1]!; i++, j++)
      if (values[i] !== values[j]) return values[i]! - values[j]!;
    return from[a + 1]! - i - (from[b + 1]! - j);
  }
  const weights = new Int32Array(weighted.length);
  let greatest = 0;
  weighted.sort(compare).forEach((element, i) => {
    const tiesWithPrevious = i > 0 && compare(weighted[i - 1]!, element) === 0;
    if (!tiesWithPrevious) greatest++;
    weights[starts[element]!] = greatest;
  });
  return { starts, weights, greatest };
}
