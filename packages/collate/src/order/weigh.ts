import type { CollateLevel } from "../data.ts";
import type { IntList } from "./int-list.ts";

/** At a `position` level, the weight of an ignored element that others follow: it delays them, so it sorts last. */
export const GAP = 0x7fffffff;

/** Adds an element's weights to the list. False if it is ignored. */
function append({ starts, weights, position }: CollateLevel, element: number, list: IntList): boolean {
  const start = starts[element]!;
  const end = starts[element + 1]!;
  for (let i = start; i < end; i++) list.push(weights[i]!);
  if (position && start === end) list.push(GAP);
  return start < end;
}

/**
 * Lists a text's weights at one level, in the order in which they are compared.
 *
 * A run of backward elements is read from its end. glibc's `strcoll`, unlike its `strxfrm`, has two oddities there,
 * and databases are ordered by them. If a forward element follows the run, the last element but one is left out.
 * If ignored forward elements precede it, all elements but the last are taken from that many places earlier.
 */
export function weigh(level: CollateLevel, { values: elements, length }: IntList, list: IntList): void {
  const { backward } = level;
  list.clear();
  for (let at = 0, runOrigin = 0; at < length; at++) {
    const start = at;
    while (at < length && backward[elements[at]!]) at++;
    if (at > start) {
      append(level, elements[at - 1]!, list);
      const others = at - start - (at < length ? 2 : 1);
      for (let i = others - 1; i >= 0; i--) append(level, elements[runOrigin + i]!, list);
      runOrigin = at + 1;
    }
    if (at < length && append(level, elements[at]!, list)) runOrigin = at + 1;
  }
  while (list.length > 0 && list.values[list.length - 1] === GAP) list.length--;
}
