import type { NumberStyle } from "../number-style.ts";
import { type Amount, type Decimal, hasMinus, signOf, toDecimal } from "../decimal/decimal.ts";
import { roundToDigits, toFixedParts } from "../decimal/round.ts";
import { insertSeparators } from "../group-digits.ts";
import { type Field, padField, type Printer } from "./field.ts";

const DEFAULT_PRECISION = 6;
/** `%g` prints 0.0001, and anything smaller with an exponent. */
const LEAST_FIXED_EXPONENT = -4;

const inCaseOf = (letter: string, text: string): string =>
  "EFG".includes(letter) ? text.toUpperCase() : text;

function withoutTrailingZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return digits.slice(0, end);
}

/** `%e` and `%g`, which round to a number of significant digits. */
function printSignificant(
  exact: Decimal,
  precision: number,
  { letter, flags }: Field,
  style: NumberStyle,
): string {
  const general = letter === "g" || letter === "G";
  const count = general ? precision || 1 : precision + 1;
  const decimal = roundToDigits(exact, count);
  const exponent = decimal.digits ? decimal.point - 1 : 0;
  const fixed = general && exponent >= LEAST_FIXED_EXPONENT && exponent < count;
  const [whole, places] = fixed
    ? toFixedParts(decimal, count - 1 - exponent)
    : toFixedParts({ ...decimal, point: 1 }, count - 1);
  const fraction = general && !flags.alternate ? withoutTrailingZeros(places) : places;
  const mantissa =
    insertSeparators(whole, style.grouping, style.thousands_sep) +
    (fraction || flags.alternate ? style.decimal_point + fraction : "");
  if (fixed) return mantissa;
  const sign = exponent < 0 ? "-" : "+";
  return mantissa + inCaseOf(letter, "e") + sign + String(Math.abs(exponent)).padStart(2, "0");
}

/** `%f`, `%e`, `%g` and their capitals. */
export const printFloat: Printer = (value, field, style) => {
  const isSpecial = typeof value === "number" && !Number.isFinite(value);
  if (!isSpecial && signOf(value) === undefined) return undefined;
  const { flags, letter } = field;
  const amount = value as Amount;
  const sign = hasMinus(amount) ? "-" : flags.plus;
  if (isSpecial) {
    const word = Number.isNaN(value) ? "nan" : "inf";
    return padField(sign, inCaseOf(letter, word), field);
  }
  const precision = field.precision < 0 ? DEFAULT_PRECISION : field.precision;
  const body =
    letter === "f" || letter === "F"
      ? style.printFixed(amount, precision) + (flags.alternate && !precision ? style.decimal_point : "")
      : printSignificant(toDecimal(amount), precision, field, style);
  return padField(sign, body, field, flags.zero);
};
