import type { CollateLevel } from "@loc/collate";
import type { Order } from "../order.ts";

type Weights = Pick<CollateLevel, "starts" | "weights" | "greatest">;

/** Replaces each item by its rank in the order, among the items of this level. */
export function rankItems(starts: Int32Array, items: readonly number[], { next }: Order): Weights {
  const weights = new Int32Array(items);
  const ranks = new Int32Array(next.length);
  let greatest = 0;
  for (const item of items) ranks[item] = 1;
  for (let item = next[0]!; item; item = next[item]!) if (ranks[item]) ranks[item] = ++greatest;
  for (let i = 0; i < weights.length; i++) weights[i] = ranks[weights[i]!]!;
  return { starts, weights, greatest };
}

/** At a `position` level elements are compared whole, so each list of weights becomes one: its rank. */
export function rankLists(level: Weights): Weights {
  const lists: string[] = [];
  const starts = level.starts.map((end, i) => {
    let list = "";
    // Two units for each weight make a string that sorts as the list does.
    for (let at = level.starts[i - 1] ?? 0; at < end; at++)
      list += String.fromCharCode(level.weights[at]! >> 16, level.weights[at]!);
    return list ? lists.push(list) : lists.length;
  });
  if (lists.length === level.weights.length) return level;
  const ranks = new Map([...new Set(lists)].sort().map((list, i) => [list, i + 1]));
  return { starts, weights: Int32Array.from(lists, (list) => ranks.get(list)!), greatest: ranks.size };
}
