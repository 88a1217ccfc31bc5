import type { Steps } from "@loc/ctype";
import { LAST_DIGITS, LOWER_DIGITS } from "@loc/ctype/internal/bundled/lists";

function packNumber(number: number): string {
  if (number < LAST_DIGITS.count) return String.fromCharCode(LAST_DIGITS.first + number);
  const lowest = String.fromCharCode(LOWER_DIGITS.first + (number % LOWER_DIGITS.count));
  return lowest + packNumber(Math.floor(number / LOWER_DIGITS.count));
}

function packList(list: ArrayLike<number>): string {
  const differences = Array.from(list, (value, i) => (value - (list[i - 1] ?? 0)) | 0);
  let text = packNumber(list.length);
  for (let start = 0, end = 0; start < list.length; start = end) {
    const difference = differences[start]!;
    while (differences[end] === difference) end++;
    const token = packNumber(difference < 0 ? -2 * difference : 2 * difference + 1);
    const repeats = end - start - 1;
    text += token + (repeats > 2 ? packNumber(0) + packNumber(repeats) : token.repeat(repeats));
  }
  return text;
}

/** The inverse of `unpackLists` in @loc/ctype. */
export function packLists(...lists: ArrayLike<number>[]): string {
  return lists.map(packList).join(" ");
}

/** The inverse of `unpackSteps`. */
export function packSteps({ starts, values }: Steps): string {
  return packLists(starts, values);
}

/** The steps of a function that is 0 from `end` on. */
export function stepsOf(valueAt: (point: number) => number, end: number): Steps {
  const starts: number[] = [];
  const values: number[] = [];
  for (let point = 0; point <= end; point++) {
    const value = point < end ? valueAt(point) : 0;
    if (value === values.at(-1)) continue;
    starts.push(point);
    values.push(value);
  }
  return { starts: Int32Array.from(starts), values: Int32Array.from(values) };
}
