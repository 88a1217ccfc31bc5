import type { Directive } from "../directive.ts";
import { offsetParts } from "../zones/zone.ts";

/** Fills a text up to the width, in code points. Even the flag `-` leaves a width in force. */
export function padText(text: string, { width, pad }: Directive): string {
  return width ? (pad === "0" ? "0" : " ").repeat(Math.max(0, width - [...text].length)) + text : text;
}

/** Zeros go after the sign, and spaces before it. */
function padDigits(sign: string, digits: string, width: number, pad: string): string {
  if (pad === "-") return sign + digits;
  return pad === "_" ? (sign + digits).padStart(width) : sign + digits.padStart(width - sign.length, "0");
}

/** Prints a number with `least` characters or more. `usualPad` holds where the directive has no flag. */
export function padNumber(value: number, directive: Directive, least: number, usualPad = "0"): string {
  const width = Math.max(least, directive.width);
  const text = padDigits(value < 0 ? "-" : "", String(Math.abs(value)), width, directive.pad || usualPad);
  return padText(text, directive);
}

/** GNU date's `%:z`, `%::z` and `%:::z`: to the minute, to the second, and as far as is needed. */
export function colonOffset(offset: number, { letter, width, pad }: Directive): string {
  const colons = letter.length - 1;
  const parts = offsetParts(offset, colons === 3 ? 1 : 3).slice(0, colons + 1);
  const digits = parts.join(":").replace(/^0/, "");
  return padDigits(offset < 0 ? "-" : "+", digits, width || 3 * parts.length, pad);
}

/** GNU date's `%N`: the width is the number of digits, and the flags treat the final zeros as padding. */
export function fraction(nanoseconds: number, { width, pad }: Directive): string {
  const digits = String(nanoseconds)
    .padStart(9, "0")
    .slice(0, width || 9)
    .replace(/\B0+$/, "");
  return pad === "-" ? digits : digits.padEnd(width || 9, pad === "_" ? " " : "0");
}
