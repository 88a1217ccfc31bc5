import type { CollateLevel } from "../data.ts";
import type { ElementReader } from "./element-reader.ts";
import { compareLists, IntList } from "./int-list.ts";
import { weigh } from "./weigh.ts";

const elementsA = new IntList();
const elementsB = new IntList();
const weightsA = new IntList();
const weightsB = new IntList();

/** The plain comparison: all weights of one level, then of the next. */
export function compareLevels(
  reader: ElementReader,
  levels: readonly CollateLevel[],
  a: string,
  b: string,
): number {
  // The empty string comes even before one that is wholly ignored.
  if (a === "" || b === "") return Math.sign(a.length - b.length);
  reader.split(a, elementsA);
  reader.split(b, elementsB);
  for (const level of levels) {
    weigh(level, elementsA, weightsA);
    weigh(level, elementsB, weightsB);
    const order = compareLists(weightsA, weightsB);
    if (order !== 0) return order;
  }
  return 0;
}
