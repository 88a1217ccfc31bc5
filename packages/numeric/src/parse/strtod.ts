import { CODESET, expectString, type LocaleLike, nl_langinfo, perLocale } from "@loc/core";
import { numeric } from "../category.ts";

/** What {@link strtod} read. */
export interface StrtodResult {
  readonly value: number;
  /** The index of the first character that was not read. It is 0 if there was no number. */
  readonly end: number;
}

const ASCII_SPACES = "\t-\r ";
// glibc's `iswspace` outside the C locale. No-break spaces are not among them.
const UNICODE_SPACES = "\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000";

// A double has 53 bits, none of them worth less than 2 ** -1074, and stays below 2 ** 1024.
const SIGNIFICANT_BITS = 53;
const LEAST_POWER = -1074;
const OVERFLOW_POWER = 1024;

const escapeForPattern = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

const patternOf = /* @__PURE__ */ perLocale((locale) => {
  const spaces = ASCII_SPACES + (nl_langinfo(CODESET, locale) === "ANSI_X3.4-1968" ? "" : UNICODE_SPACES);
  const point = `(?:${escapeForPattern(numeric.data(locale).decimal_point)})`;
  const number = (digit: string, mark: string): string =>
    `(?=${point}?${digit})(${digit}*)(?:${point}(${digit}*))?(?:${mark}([-+]?\\d+))?`;
  const forms = [`0x${number("[\\da-f]", "p")}`, number("\\d", "e"), "(inf(?:inity)?)", "nan(?:\\(\\w*\\))?"];
  return new RegExp(`^[${spaces}]*([-+]?)(?:${forms.join("|")})`, "i");
});

/** The double nearest to a hexadecimal integer times a power of two, with ties to even. */
function fromHexadecimal(digits: string, power: number): number {
  const integer = BigInt(`0x${digits}`);
  const size = integer.toString(2).length;
  if (!integer || size + power < LEAST_POWER - 1) return 0;
  if (size + power > OVERFLOW_POWER) return Infinity;
  const dropped = Math.max(size - SIGNIFICANT_BITS, LEAST_POWER - power, 0);
  const kept = integer >> BigInt(dropped);
  const twiceRest = BigInt.asUintN(dropped, integer) * 2n;
  const unit = 1n << BigInt(dropped);
  const rounded = twiceRest > unit || (twiceRest === unit && kept & 1n) ? kept + 1n : kept;
  return Number(rounded) * 2 ** (power + dropped);
}

/**
 * C's `strtod`: reads the longest number at the start of a text, with the locale's decimal point and no grouping.
 * It knows hexadecimal, `inf` and `nan`. Too large a number gives an infinity.
 *
 * @example strtod("1,5 kg", "de_DE.UTF-8") // { value: 1.5, end: 3 }
 */
export function strtod(text: string, locale?: LocaleLike): StrtodResult {
  expectString(text, "the text");
  const match = patternOf(locale).exec(text);
  if (!match) return { value: 0, end: 0 };
  const [read, sign, hexWhole, hexFraction = "", power = 0, whole, fraction = "", exponent = 0, infinity] =
    match;
  let size = infinity ? Infinity : NaN;
  if (hexWhole !== undefined)
    size = fromHexadecimal(hexWhole + hexFraction, Number(power) - 4 * hexFraction.length);
  else if (whole !== undefined) size = Number(`${whole}.${fraction}e${exponent}`);
  return { value: sign === "-" ? -size : size, end: read.length };
}
