import { tryDecimal } from "../decimal/decimal.ts";
import { insertSeparators } from "../group-digits.ts";
import { countCodePoints, type Field, padField, type Printer } from "./field.ts";

const RADIXES: Readonly<Record<string, number>> = { o: 8, x: 16, X: 16 };

function toInteger(value: unknown): bigint | undefined {
  if (typeof value === "bigint") return value;
  if (typeof value === "number") return Number.isInteger(value) ? BigInt(value) : undefined;
  const decimal = tryDecimal(value);
  if (!decimal) return undefined;
  const point = Math.max(decimal.point, 0);
  if (/[1-9]/.test(decimal.digits.slice(point))) return undefined;
  return BigInt(decimal.digits.slice(0, point).padEnd(point, "0")) * (decimal.negative ? -1n : 1n);
}

/** `hh` and `h` cut a value to their size, and a negative unsigned value wraps. Nothing else loses digits. */
function wrap(integer: bigint, { length, letter }: Field): bigint | undefined {
  const signed = letter === "d" || letter === "i";
  if (length.startsWith("h"))
    return (signed ? BigInt.asIntN : BigInt.asUintN)(length === "h" ? 16 : 8, integer);
  if (signed || integer >= 0n) return integer;
  const size = (length ? [64] : [32, 64]).find((bits) => BigInt.asIntN(bits, integer) === integer);
  return size ? BigInt.asUintN(size, integer) : undefined;
}

/** `%d`, `%i`, `%u`, `%o`, `%x` and `%X`. */
export const printInteger: Printer = (value, field, style) => {
  const given = toInteger(value);
  const integer = given === undefined ? given : wrap(given, field);
  if (integer === undefined) return undefined;
  const { flags, precision, letter } = field;
  const radix = RADIXES[letter] ?? 10;
  const plain = precision === 0 && !integer ? "" : (integer < 0n ? -integer : integer).toString(radix);
  let digits = insertSeparators(
    letter === "X" ? plain.toUpperCase() : plain,
    style.grouping,
    style.thousands_sep,
  );
  // As in glibc, separators count towards the precision, and the zeros that make it up are not grouped.
  if (precision > 0) digits = "0".repeat(Math.max(precision - countCodePoints(digits), 0)) + digits;
  if (flags.alternate && radix === 8 && !digits.startsWith("0")) digits = `0${digits}`;

  let prefix = "";
  if (letter === "d" || letter === "i") prefix = integer < 0n ? "-" : flags.plus;
  else if (flags.alternate && radix === 16 && integer) prefix = `0${letter}`;
  return padField(prefix, digits, field, flags.zero && precision < 0);
};
