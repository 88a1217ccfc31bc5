// A column is a list of integers as printable text: its length, then the steps from each value to the next. A step
// is `2 * zigzag(step)`, or that plus 1 and then how often it repeats. Columns are joined by spaces.

/** The code of the digit 0. The digits are `(` to `~`, without the backslash. */
export const FIRST_DIGIT = 40;
/** The code of the backslash. */
export const SKIPPED_DIGIT = 92;
/** A number is written lowest digit first, and each digit but the last has this added. */
export const BASE = 43;

// A program's first comparison waits for these loops. They stand alone since engines compile small functions soonest.

/** Reads a column's numbers as they stand, the first of which is its length. Zeros follow them. */
export function readNumbers(text: string): Int32Array {
  const numbers = new Int32Array(text.length);
  let count = 0;
  for (let at = 0, number = 0, scale = 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < FIRST_DIGIT + BASE) {
      numbers[count++] = number + (code - FIRST_DIGIT) * scale;
      number = 0;
      scale = 1;
    } else {
      number += (code - (code > SKIPPED_DIGIT ? 1 : 0) - FIRST_DIGIT - BASE) * scale;
      scale *= BASE;
    }
  }
  return numbers;
}

function fillSteps(values: Int32Array, start: number, end: number, before: number, step: number): void {
  for (let i = start, value = before; i < end; i++) values[i] = value += step;
}

/** Reads one column. */
export function readColumn(text: string): Int32Array {
  const numbers = readNumbers(text);
  const length = numbers[0]!;
  const values = new Int32Array(length);
  for (let at = 1, i = 0, value = 0; i < length;) {
    const token = numbers[at++]!;
    const zigzag = token >> 1;
    const step = (zigzag >> 1) ^ -(zigzag & 1);
    const repeats = (token & 1) === 1;
    if (repeats) {
      const count = numbers[at++]!;
      if (step === 0) values.fill(value, i, i + count);
      else fillSteps(values, i, i + count, value, step);
      i += count;
      value += step * count;
    } else values[i++] = value += step;
  }
  return values;
}
