import type { CollateLevel } from "../data.ts";
import { IntList } from "./int-list.ts";

/** At a `position` level, the weight of an ignored element that others follow: it delays them, so it sorts last. */
export const GAP = 0x3fffffff;

const reordered = new IntList();

/**
 * Puts elements in the order in which a level reads them: each run of backward elements from its end.
 *
 * glibc's `strcoll`, unlike its `strxfrm`, has two oddities there, and databases are ordered by them. If a forward
 * element follows the run, the run's last element but one is left out. If ignored forward elements precede the run,
 * all its elements but the last are taken from that many places earlier.
 */
export function reorder({ backward, starts }: CollateLevel, { values: elements, length }: IntList): IntList {
  reordered.clear();
  for (let at = 0, runOrigin = 0; at < length; at++) {
    const start = at;
    while (at < length && backward[elements[at]!]) at++;
    if (at > start) {
      reordered.push(elements[at - 1]!);
      const others = at - start - (at < length ? 2 : 1);
      for (let i = others - 1; i >= 0; i--) reordered.push(elements[runOrigin + i]!);
    }
    if (at === length) break;
    const element = elements[at]!;
    reordered.push(element);
    if (at > start || starts[element]! < starts[element + 1]!) runOrigin = at + 1;
  }
  return reordered;
}

/** Adds the weights of elements to an empty list. With `forwardOnly`, it gives up at a backward element. */
function appendWeights(level: CollateLevel, elements: IntList, list: IntList, forwardOnly: boolean): boolean {
  const { starts, weights, position, backward } = level;
  const { values, length } = elements;
  let target = list.reserve(length);
  let count = 0;
  for (let at = 0; at < length; at++) {
    const element = values[at]!;
    if (forwardOnly && backward[element] === 1) return false;
    const start = starts[element]!;
    const size = starts[element + 1]! - start;
    if (size === 1) target[count++] = weights[start]!;
    else if (size > 1) {
      target = list.reserve(count + size + length - at);
      for (let i = 0; i < size; i++) target[count++] = weights[start + i]!;
    } else if (position) target[count++] = GAP;
  }
  while (count > 0 && target[count - 1] === GAP) count--;
  list.length = count;
  return true;
}

/** Lists a text's weights at one level, in the order in which they are compared. */
export function weigh(level: CollateLevel, elements: IntList, list: IntList): void {
  list.clear();
  if (!appendWeights(level, elements, list, true))
    appendWeights(level, reorder(level, elements), list, false);
}
