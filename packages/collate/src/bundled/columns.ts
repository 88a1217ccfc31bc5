// A column is a list of integers as printable text: its length, then the steps from each value to the next. A step
// is `2 * zigzag(step)`, or that plus 1 and then how often it repeats. Columns are joined by spaces.

/** The code of the digit 0. The digits are `(` to `~`, without the backslash. */
export const FIRST_DIGIT = 40;
/** The code of the backslash. */
export const SKIPPED_DIGIT = 92;
/** A number is written lowest digit first, and each digit but the last has this added. */
export const BASE = 43;

/** Reads one column. */
export function readColumn(text: string): Int32Array {
  let at = 0;
  function readNumber(): number {
    for (let number = 0, scale = 1; ; scale *= BASE) {
      const code = text.charCodeAt(at++);
      const digit = code - FIRST_DIGIT - (code > SKIPPED_DIGIT ? 1 : 0);
      if (digit < BASE) return number + digit * scale;
      number += (digit - BASE) * scale;
    }
  }

  const values = new Int32Array(readNumber());
  for (let i = 0, value = 0; i < values.length;) {
    const token = readNumber();
    const step = (token >> 2) ^ -((token >> 1) & 1);
    const end = i + (token & 1 ? readNumber() : 1);
    while (i < end) values[i++] = value += step;
  }
  return values;
}
