import { CHAR_MAX, expectString, LocaleError, MAX_FILE_SIZE, quote } from "@loc/core";

/** More digits than any string has: the size of a group that takes all that are left. */
const UNLIMITED = 2 ** 30 - 1;

/** The size of a group, counted from 0 at the right. */
export function groupSize(grouping: readonly number[], group: number): number {
  const size = grouping.length ? grouping[Math.min(group, grouping.length - 1)]! : -1;
  return size > 0 && size < CHAR_MAX ? size : UNLIMITED;
}

/** {@link groupDigits} for arguments that are known to be right. */
export function insertSeparators(digits: string, grouping: readonly number[], separator: string): string {
  let text = "";
  let end = digits.length;
  for (let group = 0; ; group++) {
    const size = groupSize(grouping, group);
    if (end <= size) return digits.slice(0, end) + text;
    text = separator + digits.slice(end - size, end) + text;
    end -= size;
  }
}

/**
 * Puts a separator between groups of digits.
 *
 * @param grouping The sizes from the right, as a list or as in `"3;2"`. The last repeats, and -1 stops grouping.
 * @example groupDigits("123456787654321", "4;3;2", ",") // "12,34,56,78,765,4321"
 */
export function groupDigits(digits: string, grouping: string | readonly number[], separator: string): string {
  expectString(digits, "the digits");
  expectString(separator, "the separator");
  const sizes = typeof grouping === "string" ? grouping.split(";").map(Number) : grouping;
  if (!Array.isArray(sizes) || !sizes.every((size) => Number.isInteger(size) && size >= -1)) {
    throw new LocaleError(
      "EINVAL",
      `A grouping is a list of sizes such as [3, 2] or "3;-1", not ${quote(grouping)}.`,
    );
  }
  if (digits.length * (separator.length + 1) > MAX_FILE_SIZE)
    throw new LocaleError("E2BIG", `${digits.length} digits are too many to group by ${quote(separator)}.`);
  return insertSeparators(digits, sizes, separator);
}
