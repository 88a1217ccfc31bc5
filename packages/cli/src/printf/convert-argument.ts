import { localeconv, quote } from "@loc/core";
import { type Amount, signOf, strtod } from "@loc/numeric";

function toInteger(text: string): bigint {
  const match = /^\s*([-+]?)(0x[\da-f]+|0[0-7]*|[1-9]\d*)$/i.exec(text || "0");
  if (!match) throw new Error(`${quote(text)} is not an integer. Write it like -12, 0x1f or 017.`);
  return BigInt(match[2]!.replace(/^0(?=\d)/, "0o")) * (match[1] === "-" ? -1n : 1n);
}

/** As GNU `printf` does, this takes the locale's decimal point or C's. A decimal stays exact. */
function toReal(text: string): Amount {
  const plain = text.trimStart().replace(localeconv().decimal_point, ".") || "0";
  if (signOf(plain) !== undefined) return plain;
  const { value, end } = strtod(plain, "C");
  if (end < plain.length) throw new Error(`${quote(text)} is not a number. Write it like -1234.5.`);
  return value;
}

/** The value that a word of the command line has for a conversion. `'a` is the number of that character. */
export function convertArgument(text: string, letter: string): Amount {
  if (letter === "s") return text;
  if (letter === "c") return text.codePointAt(0) ?? 0;
  if (/^['"]./su.test(text)) return text.codePointAt(1)!;
  return "diouxX".includes(letter) ? toInteger(text) : toReal(text);
}
