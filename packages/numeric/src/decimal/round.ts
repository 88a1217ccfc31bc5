import type { Decimal } from "./decimal.ts";

/** Rounds to a number of leading digits, which may be zero or less. A tie goes to the even digit. */
export function roundToDigits(decimal: Decimal, count: number): Decimal {
  const { negative, digits, point } = decimal;
  if (count >= digits.length) return decimal;
  const next = digits[count] ?? "0";
  const isOdd = Number(digits[count - 1]) % 2 === 1;
  if (next < "5" || (next === "5" && !isOdd && !/[1-9]/.test(digits.slice(count + 1)))) {
    return { negative, digits: digits.slice(0, Math.max(count, 0)), point };
  }
  let last = count - 1;
  while (digits[last] === "9") last--;
  if (last < 0) return { negative, digits: "1", point: point + 1 };
  return { negative, digits: digits.slice(0, last) + (Number(digits[last]) + 1), point };
}

/** The digits before and after the point, rounded to `places` after it. */
export function toFixedParts(decimal: Decimal, places: number): [whole: string, fraction: string] {
  const { digits, point } = roundToDigits(decimal, decimal.point + places);
  if (!digits) return ["0", "0".repeat(places)];
  if (point <= 0) return ["0", ("0".repeat(-point) + digits).padEnd(places, "0")];
  return [digits.slice(0, point).padEnd(point, "0"), digits.slice(point).padEnd(places, "0")];
}
