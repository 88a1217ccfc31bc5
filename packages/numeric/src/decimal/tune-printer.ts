import type { Amount } from "./decimal.ts";

/** The text for one count of digits, as UTF-16 units, and where those digits go, from the right. */
interface Template {
  readonly units: number[];
  readonly slots: readonly number[];
}

const MOST_DIGITS = 15;
const LONGEST_TEMPLATE = 100;
/** So many digits always fit in a 32-bit integer. */
const LOW_DIGITS = 8;
const LOW_SCALE = 1e8;
const CODE_OF_0 = 0x30;
/** Veltkamp's constant, which splits a double in two. */
const SPLITTER = 2 ** 27 + 1;
// Each is exact, which `10 ** n` is not in every engine.
const POWERS = /* @__PURE__ */ Array.from({ length: MOST_DIGITS + 1 }, (_, n) => Number(`1e${n}`));

/** The leading 26 bits of a double. Products of such halves are exact. */
function highHalf(value: number): number {
  const spread = value * SPLITTER;
  return spread - (spread - value);
}

/** The integer nearest to the exact product of two doubles, with ties to even. */
function roundProduct(a: number, b: number): number {
  const product = a * b;
  const below = Math.floor(product);
  // Rounding can bring the product to a tie, but never past one. There its exact error decides (Dekker, 1971).
  if (product - below !== 0.5) return product - below < 0.5 ? below : below + 1;
  const a1 = highHalf(a);
  const b1 = highHalf(b);
  const error = a1 * b1 - product + a1 * (b - b1) + (a - a1) * b1 + (a - a1) * (b - b1);
  const roundsUp = error === 0 ? below % 2 === 1 : error > 0;
  return roundsUp ? below + 1 : below;
}

/** Finds the digits' places by printing two amounts that differ in every digit. */
function makeTemplate(print: (amount: Amount) => string, count: number, places: number): Template {
  const [ones = "", twos = ""] = ["1", "2"].map((digit) => print(`${digit.repeat(count)}e-${places}`));
  const units = ones.length > LONGEST_TEMPLATE ? [] : ones.split("").map((unit) => unit.charCodeAt(0));
  return { units, slots: [...units.keys()].filter((i) => ones[i] !== twos[i]).reverse() };
}

/**
 * Makes a printer fast for everyday numbers, by writing their digits into a text that it printed before.
 *
 * @param print Must ignore the sign, show each digit up to `places` after the point, and otherwise depend only on
 * how many digits there are.
 */
export function tunePrinter(print: (amount: Amount) => string, places: number): (amount: Amount) => string {
  if (places >= MOST_DIGITS) return print;
  const scale = POWERS[places]!;
  const templates = Array<Template | undefined>(MOST_DIGITS + 1);
  // A template costs two plain calls, which a printer that is used once should not pay.
  let isNew = true;
  return (amount) => {
    if (isNew || typeof amount !== "number") {
      isNew = false;
      return print(amount);
    }
    const rounded = roundProduct(Math.abs(amount), scale);
    if (!(rounded < POWERS[MOST_DIGITS]!)) return print(amount);

    let count = places + 1;
    while (rounded >= POWERS[count]!) count++;
    const { units, slots } = (templates[count] ??= makeTemplate(print, count, places));
    if (!units.length) return print(amount);
    // Two halves keep the arithmetic in small integers.
    const high = (rounded / LOW_SCALE) | 0;
    let rest = (rounded - high * LOW_SCALE) | 0;
    for (let i = 0; i < count; i++) {
      if (i === LOW_DIGITS) rest = high;
      const next = (rest / 10) | 0;
      units[slots[i]!] = CODE_OF_0 + rest - next * 10;
      rest = next;
    }
    return String.fromCharCode.apply(null, units);
  };
}
