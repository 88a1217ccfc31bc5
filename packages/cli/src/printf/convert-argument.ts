import { localeconv, quote } from "@loc/core";
import { type Amount, signOf, strtod } from "@loc/numeric";
import { reportError, warn } from "../report.ts";
import { STRAY_BYTE, valueOfStray } from "../stray-bytes.ts";

const INTEGER = /^\s*([-+]?)(0x[\da-f]+|0[0-7]*|[1-9]\d*)/i;

function toInteger(text: string): bigint {
  const [read = "", sign, digits = "0"] = INTEGER.exec(text) ?? [];
  if (read !== text) reportError(`${quote(text)} is not an integer. Write it like -12, 0x1f or 017.`);
  return BigInt(digits.replace(/^0(?=\d)/, "0o")) * (sign === "-" ? -1n : 1n);
}

/** As GNU `printf` does, this takes the locale's decimal point or C's. A decimal stays exact. */
function toReal(text: string): Amount {
  const plain = text ? text.trimStart().replace(localeconv().decimal_point, ".") : "0";
  if (signOf(plain) !== undefined) return plain;
  const { value, end } = strtod(plain, "C");
  if (!end || end < plain.length) reportError(`${quote(text)} is not a number. Write it like -1234.5.`);
  return value;
}

function numberOfCharacter(text: string): number {
  const [, character = "", ...rest] = text;
  if (rest.length) warn(`only the first character of ${quote(text)} counts.`);
  return STRAY_BYTE.test(character) ? valueOfStray(character) : character.codePointAt(0)!;
}

/**
 * The number that a word of the command line has for a conversion. `'a` is the number of that character. As in GNU
 * `printf`, a bad number is reported, and counts for as much of it as can be read.
 */
export function convertArgument(text: string, letter: string): Amount {
  if (/^['"]./su.test(text)) return numberOfCharacter(text);
  return "diouxX".includes(letter) ? toInteger(text) : toReal(text);
}
