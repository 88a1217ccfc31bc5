import type { Steps } from "@loc/ctype";

/** One more than the last code point. */
export const END_OF_UNICODE: number = 0x110000;

/** The function that is 0 everywhere: an empty class, or a map that changes nothing. */
export const ZERO: Steps = { starts: Int32Array.of(0), values: Int32Array.of(0) };

/** Joins two functions of code points, point by point. */
export function combineSteps(a: Steps, b: Steps, combine: (a: number, b: number) => number): Steps {
  const starts: number[] = [];
  const values: number[] = [];
  for (let i = 0, j = 0, point = 0; point < Infinity;) {
    const value = combine(a.values[i]!, b.values[j]!);
    if (value !== values.at(-1)) {
      starts.push(point);
      values.push(value);
    }
    point = Math.min(a.starts[i + 1] ?? Infinity, b.starts[j + 1] ?? Infinity);
    if (a.starts[i + 1] === point) i++;
    if (b.starts[j + 1] === point) j++;
  }
  return { starts: Int32Array.from(starts), values: Int32Array.from(values) };
}
