import { errorAt, expectString, LocaleError, type LocaleLike, quote } from "@loc/core";
import { numeric } from "../category.ts";
import { readDigits } from "./read-digits.ts";

/**
 * Reads a whole text as a number, grouped or not. Any space or apostrophe stands for the locale's own, and U+2212
 * for a minus. Anything else throws `EINVAL` with its offset, and too large a number `ERANGE`.
 *
 * @example parseNumber("1.234,5", "de_DE.UTF-8") // 1234.5
 */
export function parseNumber(text: string, locale?: LocaleLike): number {
  expectString(text, "the text");
  const style = numeric.data(locale);
  const [before, minus] = /^\s*(?:([-−])|\+)?/.exec(text)!;
  const { decimal, end } = readDigits(text, before.length, style);
  const [after, exponent = ""] = /^(e[-−+]?\d+)?\s*/i.exec(text.slice(end))!;
  const stray = end + after.length;
  if (stray < text.length) {
    const character = String.fromCodePoint(text.codePointAt(stray)!);
    const what = /[.,'’]/.test(character)
      ? `the separator ${quote(character)} is misplaced`
      : `${quote(character)} is no part of a number`;
    throw errorAt(text, stray, `${what}. The decimal point here is ${quote(style.decimal_point)}`);
  }
  const size = Number(decimal + exponent.replace("−", "-"));
  if (size === Infinity) throw new LocaleError("ERANGE", `${quote(text)} is too large for a number.`);
  return minus ? -size : size;
}
