import { errorAt, quote } from "@loc/core";
import type { NumericData } from "../category.ts";
import { groupSize } from "../group-digits.ts";

/** What {@link readDigits} read. */
export interface DigitsRead {
  /** The exact value, as in `1234.50`. */
  readonly decimal: string;
  /** The index of the first character that was not read. */
  readonly end: number;
}

/** Keyboards lack most locales' separators, so any member of such a family stands for the others. */
const FAMILIES = [/\p{Zs}/u, /['`´‘’ʼ′]/];

function skipDigits(text: string, start: number): number {
  let end = start;
  while (text.charAt(end) >= "0" && text.charAt(end) <= "9") end++;
  return end;
}

function separatorLengthAt(text: string, offset: number, { thousands_sep: separator }: NumericData): number {
  if (text.startsWith(separator, offset)) return separator.length;
  return Number(FAMILIES.some((family) => family.test(separator) && family.test(text.charAt(offset))));
}

/** The index of a separator that is out of place, between `groups[index]` and the next, or -1. */
function findMisplaced(groups: readonly string[], grouping: readonly number[]): number {
  const sizeOf = (index: number): number => groupSize(grouping, groups.length - 1 - index);
  const wrong = groups.findLastIndex((group, index) => index > 0 && group.length !== sizeOf(index));
  if (wrong > 0) return wrong - 1;
  // Zeros may pad a number, but "0.123" is a fraction in some other locale, not a group.
  const first = groups[0]!.replace(/^0+/, "");
  return groups.length > 1 && (!first || first.length > sizeOf(0)) ? 0 : -1;
}

/**
 * Reads digits without a sign, grouped rightly or not at all, from `start` on. No digit, or a separator out of
 * place, throws `EINVAL` with its offset.
 */
export function readDigits(text: string, start: number, style: NumericData): DigitsRead {
  const point = style.decimal_point;
  const separators: number[] = [];
  let end = skipDigits(text, start);
  const groups = [text.slice(start, end)];
  while (!text.startsWith(point, end)) {
    const next = end + separatorLengthAt(text, end, style);
    if (next === end || skipDigits(text, next) === next) break;
    separators.push(end);
    end = skipDigits(text, next);
    groups.push(text.slice(next, end));
  }
  const misplaced = separators[findMisplaced(groups, style.grouping)];
  if (misplaced !== undefined) {
    const problem = `the separator ${quote(text[misplaced])} is misplaced. The decimal point here is ${quote(point)}`;
    throw errorAt(text, misplaced, problem);
  }

  const whole = groups.join("");
  let fraction = "";
  if (text.startsWith(point, end)) {
    const first = end + point.length;
    end = skipDigits(text, first);
    fraction = text.slice(first, end);
  }
  if (!whole && !fraction) throw errorAt(text, start, "expected a digit");
  return { decimal: (whole.replace(/^0+/, "") || "0") + (fraction && `.${fraction}`), end };
}
