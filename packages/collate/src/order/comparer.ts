import { compareLevels } from "./compare-levels.ts";
import type { ElementIndex } from "./element-index.ts";
import { ElementReader } from "./element-reader.ts";
import { isStraight, PrimaryReader, simplePrimary } from "./primary-reader.ts";

/** Gives -1, 0 or 1. */
export type Compare = (a: string, b: string) => number;

/** The number of UTF-16 units with which both strings begin. */
export function commonPrefix(a: string, b: string): number {
  const length = Math.min(a.length, b.length);
  let at = 0;
  while (at < length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return at;
}

/** Makes the tuned comparison: it skips what the strings share, and stops at the first primary difference. */
export function createComparer(index: ElementIndex): Compare {
  const { continues } = index;
  const { levels } = index.data;
  const elements = new ElementReader(index);
  if (!isStraight(levels[0]!)) return (a, b) => compareLevels(elements, levels, a, b);

  const laterLevels = levels.slice(1);
  const readerA = new PrimaryReader(index);
  const readerB = new PrimaryReader(index);
  const inElement = (text: string, at: number): boolean =>
    at < text.length && continues[text.charCodeAt(at)] === 1;

  function compareFrom(a: string, b: string, at: number): number {
    readerA.start(a, at);
    readerB.start(b, at);
    for (;;) {
      const weightA = readerA.next();
      const weightB = readerB.next();
      if (weightA !== weightB) return weightA < weightB ? -1 : 1;
      if (weightA === 0) return compareLevels(elements, laterLevels, a, b);
    }
  }

  function compare(a: string, b: string): number {
    const length = Math.min(a.length, b.length);
    let at = commonPrefix(a, b);
    if (at === length && a.length === b.length) return 0;
    while (at > 0 && (inElement(a, at) || inElement(b, at))) at--;
    for (; at < length; at++) {
      const weightA = simplePrimary(index, a, at);
      const weightB = simplePrimary(index, b, at);
      if (weightA === 0 || weightB === 0) break;
      if (weightA !== weightB) return weightA < weightB ? -1 : 1;
    }
    return compareFrom(a, b, at);
  }

  // Most pairs differ in their first letters. This is small enough for engines to inline.
  return (a, b) => {
    if (a.length === 0 || b.length === 0) return compare(a, b);
    const weightA = simplePrimary(index, a, 0);
    const weightB = simplePrimary(index, b, 0);
    const difference = weightA - weightB;
    // The sign, without a branch that the processor would guess wrong half of the time.
    return difference !== 0 && weightA !== 0 && weightB !== 0 ? (difference >> 31) | 1 : compare(a, b);
  };
}
