import { quote } from "@loc/core";
import { localtime, mktime, type Tm } from "@loc/time";

const SECONDS = /^@\s*([-+]?)(\d+)(?:[.,](\d+))?$/;
const ISO =
  /^(\d{4,6})-(\d\d?)-(\d\d?)(?:(?:T|\s+)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)?\s*(Z|UTC|GMT|[-+]\d\d(?::?\d\d)?)?$/i;
const BASIC_DATE = /^(\d{4})(\d\d)(\d\d)(?!\d)/;
const BILLION = 1_000_000_000n;

function nanosecondsOf(fraction = ""): bigint {
  return BigInt(fraction.slice(0, 9).padEnd(9, "0"));
}

/** The milliseconds at which a zone's clock shows `tm`, if it ever does. */
function findTime(tm: Partial<Tm>, timeZone: string | undefined): number | undefined {
  const wall = mktime(tm, "UTC").getTime();
  // Of a repeated time, date takes the one whose offset is in force when UTC shows it.
  return [wall - localtime(wall, timeZone).tm_gmtoff * 1000, mktime(tm, timeZone).getTime()].find((time) => {
    const shown = localtime(time, timeZone);
    return Object.entries(tm).every(([field, value]) => shown[field as keyof Tm] === value);
  });
}

/** Reads the argument of `-d`, as nanoseconds since 1970. A time without an offset is in the given zone. */
export function parseDate(text: string, timeZone: string | undefined): bigint {
  const [, sign, seconds, fraction] = SECONDS.exec(text.trim()) ?? [];
  if (seconds) return (BigInt(seconds) * BILLION + nanosecondsOf(fraction)) * (sign === "-" ? -1n : 1n);

  const match = ISO.exec(text.trim().replace(BASIC_DATE, "$1-$2-$3"));
  if (!match)
    throw new Error(
      `Invalid date ${quote(text)}. Write it like 2024-03-05, 2024-03-05T14:30:00+01:00 or @1709645400.`,
    );
  const [year = 0, month = 0, tm_mday, tm_hour, tm_min, tm_sec] = match
    .slice(1, 7)
    .map((part) => Number(part ?? 0));
  const tm = { tm_year: year - 1900, tm_mon: month - 1, tm_mday, tm_hour, tm_min, tm_sec };
  const offset = match[8]?.replace(/^[a-z]+$/i, "UTC");
  const time = findTime(tm, offset ?? timeZone);
  if (time === undefined) {
    const reason =
      findTime(tm, "UTC") === undefined ? "there is no such day or time" : "the clocks skipped it";
    throw new Error(`Invalid date ${quote(text)}: ${reason}.`);
  }
  return BigInt(time) * 1_000_000n + nanosecondsOf(match[7]);
}
