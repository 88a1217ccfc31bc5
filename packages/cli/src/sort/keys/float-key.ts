import { LC_NUMERIC, localeconv } from "@loc/core";
import "@loc/numeric";
import type { WriteKey } from "./key.ts";
import { localeBytes } from "./locale-bytes.ts";

// GNU sort reads a `long double`, which on x86 keeps 1e-400 apart from 0, and all 19-digit integers from each other.
// `strtod` of @loc/numeric gives a double, which would not.

/** `mantissa * 2 ** power`. The mantissa has all its bits, unless the power is the least. */
type LongDouble = readonly [power: number, mantissa: bigint];

const BITS = 64;
const LEAST_POWER = -16445;
const GREATEST_POWER = 16320;
const ZERO: LongDouble = [LEAST_POWER, 0n];
const INFINITY: LongDouble = [GREATEST_POWER + 1, 0n];
/** No number halfway between two long doubles has this many digits, so later ones matter only if any is not 0. */
const MOST_DIGITS = 12_000;

const [NO_NUMBER, NAN, NEGATIVE_NAN, NEGATIVE, NOT_NEGATIVE] = [0, 1, 2, 3, 4];

/** The nearest to a fraction, with ties to even. */
function round(numerator: bigint, denominator: bigint): LongDouble {
  const estimate = numerator.toString(2).length - denominator.toString(2).length - BITS;
  for (let power = Math.max(estimate, LEAST_POWER); power <= GREATEST_POWER; power++) {
    const dividend = power < 0 ? numerator << BigInt(-power) : numerator;
    const divisor = power > 0 ? denominator << BigInt(power) : denominator;
    let mantissa = dividend / divisor;
    const twiceRest = 2n * (dividend - mantissa * divisor);
    if (twiceRest > divisor || (twiceRest === divisor && mantissa & 1n)) mantissa++;
    if (mantissa >> BigInt(BITS) === 0n) return [power, mantissa];
  }
  return INFINITY;
}

/** Reads decimal digits with a power of 10, or hexadecimal ones with a power of 2. */
function readSize(whole: string, fraction: string, exponent: number, isHex: boolean): LongDouble {
  const all = (whole + fraction).replace(/^0+/, "");
  if (!all) return ZERO;
  const digits = all.slice(0, MOST_DIGITS) + (/[^0]/.test(all.slice(MOST_DIGITS)) ? "1" : "");
  const [base, step] = isHex ? [2n, 4] : [10n, 1];
  const scale = exponent + step * (all.length - digits.length - fraction.length);
  const magnitude = scale + step * digits.length;
  if (Math.abs(magnitude) > (isHex ? 17_000 : 5000)) return magnitude < 0 ? ZERO : INFINITY;
  const integer = BigInt(isHex ? `0x${digits}` : digits);
  return scale < 0 ? round(integer, base ** BigInt(-scale)) : round(integer * base ** BigInt(scale), 1n);
}

/** The order of `-g`: what is no number, then NaN, then numbers as `strtold` reads them. */
export function createFloatKey(): WriteKey {
  const point = localeBytes(localeconv().decimal_point, LC_NUMERIC).replace(/[$(-+.?[-^{-}]/g, "\\$&");
  const number = (digit: string, mark: string): string =>
    `(?=(?:${point})?${digit})(${digit}*)(?:${point}(${digit}*))?(?:${mark}([-+]?\\d+))?`;
  const forms = `0x${number("[\\da-f]", "p")}|${number("\\d", "e")}|(inf)|(nan)`;
  const pattern = new RegExp(`^[\t-\r ]*([-+]?)(?:${forms})`, "i");
  return (text, key) => {
    const match = pattern.exec(text);
    if (!match) return key.push(NO_NUMBER);
    const [
      ,
      sign,
      hex,
      hexFraction,
      hexExponent,
      whole = hex,
      fraction = hexFraction,
      exponent = hexExponent,
    ] = match;
    if (match[9]) return key.push(sign === "-" ? NEGATIVE_NAN : NAN);
    const size = match[8]
      ? INFINITY
      : readSize(whole!, fraction ?? "", Number(exponent ?? 0), hex !== undefined);
    const [power, mantissa] = size;
    const isNegative = sign === "-" && (mantissa > 0n || size === INFINITY);
    key.push(isNegative ? NEGATIVE : NOT_NEGATIVE);
    const start = key.length;
    const bytes = key.reserve(10);
    key.length = bytes.writeBigUInt64BE(mantissa, bytes.writeUInt16BE(power - LEAST_POWER, start));
    if (isNegative) key.invert(start);
  };
}
