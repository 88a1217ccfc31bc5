import { LocaleError, quote } from "@loc/core";
import { DAY, dayNumber, HOUR } from "./calendar.ts";
import type { Tm } from "./tm.ts";

const NUMBER_FIELDS = [
  "tm_year",
  "tm_mon",
  "tm_mday",
  "tm_hour",
  "tm_min",
  "tm_sec",
  "tm_nsec",
  "tm_wday",
  "tm_yday",
  "tm_isdst",
  "tm_gmtoff",
] as const;
const MOST_NANOSECONDS = 999_999_999;

/** Throws `EINVAL` for a value that is not what was `expected`. */
export function refuse(expected: string, value: unknown): never {
  throw new LocaleError("EINVAL", `Pass ${expected}, not ${quote(value)}.`);
}

/** Checks a `Tm`, and copies the numbers that it has. */
export function readTm(tm: Partial<Tm>, expected: string): Partial<Tm> {
  const numbers: Partial<Tm> = {};
  for (const field of NUMBER_FIELDS) {
    const value: unknown = tm?.[field];
    if (value === undefined) continue;
    if (typeof value !== "number" || value !== (value | 0)) refuse(`a 32-bit integer as ${field}`, value);
    numbers[field] = value;
  }
  if (!Object.keys(numbers).length) refuse(expected, tm);
  const { tm_nsec = 0 } = numbers;
  if (tm_nsec < 0 || tm_nsec > MOST_NANOSECONDS) refuse(`0 to ${MOST_NANOSECONDS} as tm_nsec`, tm_nsec);
  return numbers;
}

/** The seconds that a clock which shows `tm` has counted since 1970. Missing fields are those of 1900-01-01 00:00. */
export function wallSeconds(tm: Partial<Tm>): number {
  const { tm_year = 0, tm_mon = 0, tm_mday = 1, tm_hour = 0, tm_min = 0, tm_sec = 0 } = tm;
  return dayNumber(tm_year + 1900, tm_mon, tm_mday) * DAY + tm_hour * HOUR + tm_min * 60 + tm_sec;
}
