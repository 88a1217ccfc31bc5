import type { Steps } from "@loc/ctype";
import { combineSteps, END_OF_UNICODE, ZERO } from "./steps.ts";

/** Code points from one to another, both included. */
export type Range = readonly [first: number, last: number];

/** Reads a list such as `0282 A7BA-A7BF`. */
export function parseRanges(list: string): Range[] {
  return (list.match(/\S+/g) ?? []).map((range) => {
    const ends = range.split("-").map((digits) => parseInt(digits, 16));
    return [ends[0]!, ends.at(-1)!];
  });
}

/** The code points for which two tables differ. One that is missing counts as empty. */
export function differingRanges(from: Steps = ZERO, to: Steps = ZERO): Range[] {
  const { starts, values } = combineSteps(from, to, (a, b) => Number(a !== b));
  return [...starts].flatMap((start, i): Range[] =>
    values[i] ? [[start, (starts[i + 1] ?? END_OF_UNICODE) - 1]] : [],
  );
}

/** Sorts ranges, and joins those that overlap or touch. */
export function mergeRanges(ranges: readonly Range[]): Range[] {
  const merged: [first: number, last: number][] = [];
  for (const [first, last] of ranges.toSorted((a, b) => a[0] - b[0])) {
    const previous = merged.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else merged.push([first, last]);
  }
  return merged;
}

/** How many code points there are in ranges that do not overlap. */
export function countPoints(ranges: readonly Range[]): number {
  return ranges.reduce((sum, [first, last]) => sum + last - first + 1, 0);
}
