// @loc/collate's bundled/columns.ts describes the format. Definitions hold it, so it never changes.
const FIRST_DIGIT = "(".charCodeAt(0);
const SKIPPED_DIGIT = "\\".charCodeAt(0);
const BASE = 43;

function writeDigit(digit: number): string {
  const code = FIRST_DIGIT + digit;
  return String.fromCharCode(code < SKIPPED_DIGIT ? code : code + 1);
}

function writeNumber(number: number): string {
  if (number < BASE) return writeDigit(number);
  return writeDigit(BASE + (number % BASE)) + writeNumber(Math.floor(number / BASE));
}

/** Turns 0, -1, 1, -2 and so on into 0, 1, 2, 3. */
const zigzag = (number: number): number => (number << 1) ^ (number >> 31);

/** The inverse of `readColumn` in @loc/collate. */
export function writeColumn(values: ArrayLike<number>): string {
  const stepAt = (i: number): number => values[i]! - (i === 0 ? 0 : values[i - 1]!);
  let text = writeNumber(values.length);
  for (let start = 0, end = 0; start < values.length; start = end) {
    const step = stepAt(start);
    while (end < values.length && stepAt(end) === step) end++;
    // An odd token says that a count follows.
    const token = 2 * zigzag(step);
    const count = end - start;
    text += count > 2 ? writeNumber(token + 1) + writeNumber(count) : writeNumber(token).repeat(count);
  }
  return text;
}
