// A list of integers is stored as printable text: its length, then how each value differs from the one before.
// A difference d is written as 1, 2, 3, 4, 5... for 0, -1, 1, -2, 2..., and "0, n" repeats the last one n times.
// The lists of a table are joined by spaces.
import type { Steps } from "../steps.ts";

/** A number's highest digit comes last, and is one of `#` to `[`. */
export const LAST_DIGITS = { first: 35, count: 57 } as const;
/** Its lower digits, lowest first, are `]` to `~`. */
export const LOWER_DIGITS = { first: 93, count: 34 } as const;

function unpackList(text: string): Int32Array {
  let at = 0;
  function next(): number {
    for (let number = 0, scale = 1; ; scale *= LOWER_DIGITS.count) {
      const code = text.charCodeAt(at++);
      if (code < LOWER_DIGITS.first) return number + (code - LAST_DIGITS.first) * scale;
      number += (code - LOWER_DIGITS.first) * scale;
    }
  }
  const list = new Int32Array(next());
  for (let i = 0, value = 0, difference = 0; i < list.length;) {
    const token = next();
    if (token) difference = token % 2 ? (token - 1) / 2 : -token / 2;
    for (let count = token ? 1 : next(); count > 0; count--) list[i++] = value += difference;
  }
  return list;
}

/** Reads lists that are joined by spaces. */
export function unpackLists(text: string): Int32Array[] {
  return text.split(" ").map(unpackList);
}

/** Reads the two lists of a step function. */
export function unpackSteps(text: string): Steps {
  const [starts, values] = unpackLists(text);
  return { starts: starts!, values: values! };
}
