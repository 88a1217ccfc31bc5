import { LocaleError, quote } from "@loc/core";
import { DAY, dayNumber } from "./calendar.ts";
import type { Tm } from "./tm.ts";

const NUMBERS = "year mon mday hour min sec nsec wday yday isdst gmtoff"
  .split(" ")
  .map((name) => `tm_${name}`);

/** Throws `EINVAL` for a value that is not what was `expected`. */
export function refuse(expected: string, value: unknown): never {
  throw new LocaleError("EINVAL", `Pass ${expected}, not ${quote(value)}.`);
}

/** Checks a `Tm`, and copies the numbers that it has. */
export function readTm(tm: Partial<Tm>, expected: string): Partial<Tm> {
  const given = NUMBERS.map((name) => [name, tm?.[name as keyof Tm]]).filter(
    ([, value]) => value !== undefined,
  );
  if (!given.length) refuse(expected, tm);
  for (const [name, value] of given)
    if (typeof value !== "number" || value !== (value | 0)) refuse(`a 32-bit integer as ${name}`, value);
  if (tm.tm_nsec! >>> 0 > 999_999_999) refuse("0 to 999999999 as tm_nsec", tm.tm_nsec);
  return Object.fromEntries(given);
}

/** The seconds that a clock which shows `tm` has counted since 1970. Missing fields are those of 1900-01-01 00:00. */
export function wallSeconds(tm: Partial<Tm>): number {
  const { tm_year = 0, tm_mon = 0, tm_mday = 1, tm_hour = 0, tm_min = 0, tm_sec = 0 } = tm;
  return dayNumber(tm_year + 1900, tm_mon, tm_mday) * DAY + tm_hour * 3600 + tm_min * 60 + tm_sec;
}
