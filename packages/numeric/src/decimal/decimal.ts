import { LocaleError, MAX_WIDTH, quote } from "@loc/core";

/** A number counts by its exact binary value. A bigint, or a decimal string such as `"-1234.5"`, is exact at any length. */
export type Amount = number | bigint | string;

/** An exact value: `0.digits` times ten to the power of `point`. */
export interface Decimal {
  readonly negative: boolean;
  /** No leading zero, so zero has none at all. */
  readonly digits: string;
  readonly point: number;
}

const DECIMAL = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d+))?$/i;

// IEEE 754's layout of a double, after its sign.
const EXPONENT_BITS = 11;
const FRACTION_BITS = 52;
const EXPONENT_BIAS = 1023;
const bits = /* @__PURE__ */ new DataView(new ArrayBuffer(8));

function fromText(text: string): Decimal | undefined {
  const match = DECIMAL.exec(text);
  if (!match) return undefined;
  const [, sign, whole = "", fraction = "", exponent = "0"] = match;
  if (Math.abs(Number(exponent)) > MAX_WIDTH) {
    throw new LocaleError(
      "ERANGE",
      `The exponent of ${quote(text)} is past ${MAX_WIDTH}, the most that loc takes.`,
    );
  }
  const digits = (whole + fraction).replace(/^0+/, "");
  return { negative: sign === "-", digits, point: digits.length - fraction.length + Number(exponent) };
}

/** A double is an integer times a power of two, and halving is multiplying by five and moving the point. */
function fromDouble(value: number): Decimal {
  const negative = value < 0 || Object.is(value, -0);
  if (value === 0) return { negative, digits: "", point: 0 };
  bits.setFloat64(0, value);
  const word = bits.getBigUint64(0);
  const exponent = Number(BigInt.asUintN(EXPONENT_BITS, word >> BigInt(FRACTION_BITS)));
  // The exponent 0 marks a subnormal number, which has no leading 1 and the scale of the exponent 1.
  const leadingOne = exponent === 0 ? 0n : 1n << BigInt(FRACTION_BITS);
  const integer = leadingOne | BigInt.asUintN(FRACTION_BITS, word);
  const power = Math.max(exponent, 1) - EXPONENT_BIAS - FRACTION_BITS;
  const digits = String(power < 0 ? integer * 5n ** BigInt(-power) : integer << BigInt(power));
  return { negative, digits, point: digits.length + Math.min(power, 0) };
}

/** An amount's exact value, or `undefined` for NaN, an infinity or anything that is no amount. */
export function tryDecimal(amount: unknown): Decimal | undefined {
  if (typeof amount === "number") return Number.isFinite(amount) ? fromDouble(amount) : undefined;
  return typeof amount === "string" || typeof amount === "bigint" ? fromText(String(amount)) : undefined;
}

/** An amount's exact value. Anything else throws `EINVAL`. */
export function toDecimal(amount: Amount): Decimal {
  const decimal = tryDecimal(amount);
  if (decimal) return decimal;
  throw new LocaleError(
    "EINVAL",
    `Pass a finite number, a bigint or a string such as "-1234.5", not ${quote(amount)}.`,
  );
}

/** -1, 0 or 1 as an amount is below, at or above zero, and `undefined` for anything that is no finite amount. */
export function signOf(amount: unknown): number | undefined {
  if (typeof amount === "number")
    return Number.isFinite(amount) ? Number(amount > 0) - Number(amount < 0) : undefined;
  const decimal = tryDecimal(amount);
  if (!decimal) return undefined;
  if (decimal.digits === "") return 0;
  return decimal.negative ? -1 : 1;
}

/** Whether an amount is written with a minus sign, as -0 is. */
export function hasMinus(amount: Amount): boolean {
  return typeof amount === "string" ? amount.startsWith("-") : amount < 0 || Object.is(amount, -0);
}
