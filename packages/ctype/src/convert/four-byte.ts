// GB18030 counts through its four-byte codes in order: a byte from 0x81 to 0xFE, a digit, and those two again.
import { type Steps, valueAt } from "../steps.ts";

const FIRST_LEAD = 0x81;
const LEADS = 126;
const FIRST_DIGIT = 0x30;
const DIGITS = 10;

/** How many four-byte codes there are. */
export const FOUR_BYTE_CODES = 1_587_600;

/** The code that has a number. */
export function codeOfNumber(number: number): number {
  const pair = (index: number): number =>
    ((FIRST_LEAD + Math.floor(index / DIGITS)) << 8) | (FIRST_DIGIT + (index % DIGITS));
  return (pair(Math.floor(number / (LEADS * DIGITS))) << 16) | pair(number % (LEADS * DIGITS));
}

/** The four-byte code of a character, or 0. */
export function encodeFourByte(toNumber: Steps, point: number): number {
  const shift = valueAt(toNumber, point);
  return shift && codeOfNumber(point + shift);
}

/** The character of the four bytes at `at`, or 0 if they are none. It is -1 if they end too soon to tell. */
export function decodeFourByte(toPoint: Steps, bytes: Uint8Array, at: number): number {
  let number = 0;
  for (let i = 0; i < 4; i++) {
    if (at + i === bytes.length) return -1;
    const base = i % 2 ? DIGITS : LEADS;
    const digit = bytes[at + i]! - (i % 2 ? FIRST_DIGIT : FIRST_LEAD);
    if (digit < 0 || digit >= base) return 0;
    number = number * base + digit;
  }
  const shift = valueAt(toPoint, number);
  return shift && number + shift;
}
