import { LocaleError, quote } from "@loc/core";
import { gmtime, localtime, mktime } from "@loc/time";
import { messageOf } from "../report.ts";
import { type DateText, readDate, type Wall } from "./read-date.ts";

const SECONDS = /^@\s*([-+]?)(\d+)(?:[.,](\d+))?$/;
const LONGEST_DATE = 1000;
const FORMS =
  '2024-03-05, 2024-03-05T14:30+01:00, "Tue, 5 Mar 2024 14:30 +0100", @1709645400, yesterday or "3 days ago"';
const FIELDS = ["tm_year", "tm_mon", "tm_mday", "tm_hour", "tm_min", "tm_sec"] as const;

/** Nanoseconds since 1970. A fraction past the ninth digit is dropped. */
function nanosecondsOf(milliseconds: number, fraction = ""): bigint {
  // This throws outside the range of a Date.
  localtime(milliseconds, "UTC");
  return BigInt(milliseconds) * 1_000_000n + BigInt(fraction.slice(0, 9).padEnd(9, "0"));
}

/** The milliseconds at which a zone's clock shows `wall`, if it ever does. */
function findTime(wall: Wall, timeZone: string | undefined, before?: number): number | undefined {
  const shows = (time: number): boolean => {
    const shown = localtime(time, timeZone);
    return FIELDS.every((field) => shown[field] === wall[field]);
  };
  // Of a repeated time, date takes the one with the offset that it had `before`, or else when UTC shows it.
  const utc = mktime(wall, "UTC").getTime();
  const likely = utc - localtime(before ?? utc, timeZone).tm_gmtoff * 1000;
  if (shows(likely)) return likely;
  const other = mktime(wall, timeZone).getTime();
  return shows(other) ? other : undefined;
}

/** Refuses `CST` in Shanghai, where it may be mail's or the place's own. */
function checkAbbreviation(
  { abbreviation, offset }: DateText,
  time: number,
  timeZone: string | undefined,
): void {
  const here = abbreviation && localtime(time, timeZone);
  if (here && here.tm_zone === abbreviation && here.tm_gmtoff !== Number(offset) * 3600)
    throw new Error(`${abbreviation} is ${offset}00 in mail, but not in this zone. Give an offset`);
}

function timeOf(date: DateText, timeZone: string | undefined): bigint {
  const { wall, offset, shift } = date;
  const zone = offset ?? timeZone;
  let time = wall ? findTime(wall, zone) : Date.now();
  if (time === undefined)
    throw new Error(
      findTime(wall!, "UTC") === undefined ? "there is no such day or time" : "the clocks skipped it",
    );
  checkAbbreviation(date, time, timeZone);
  if (shift.months || shift.days) {
    const tm = localtime(time, zone);
    const moved = { ...tm, tm_mon: tm.tm_mon + shift.months, tm_mday: tm.tm_mday + shift.days };
    // From the present, date keeps to standard or to daylight saving time. From a date, it keeps the time of day.
    if (!wall) time = mktime({ ...moved, tm_nsec: (time % 1000) * 1e6 }, zone).getTime();
    else {
      const carried = gmtime(mktime({ ...moved, tm_isdst: -1 }, "UTC"));
      time = findTime(carried, zone, time) ?? mktime({ ...carried, tm_isdst: -1 }, zone).getTime();
    }
  }
  return nanosecondsOf(time + shift.seconds * 1000, date.fraction);
}

function parse(text: string, timeZone: string | undefined, warn: (message: string) => void): bigint {
  if (text.length > LONGEST_DATE) throw new Error(`it is over ${LONGEST_DATE} characters long`);
  const [, sign, seconds, fraction = ""] = SECONDS.exec(text) ?? [];
  if (seconds) {
    const size = nanosecondsOf(Number(seconds) * 1000, fraction);
    // What is dropped makes a time earlier, before 1970 too.
    return sign === "-" ? -size - BigInt(/[1-9]/.test(fraction.slice(9))) : size;
  }
  const date = readDate(text);
  if (!date) throw new Error(`write it like ${FORMS}`);
  if (date.offsetLikeCount)
    warn(
      `As in GNU date, the number after the time in ${quote(text)} is the offset ${date.offset}, and the count is 1. For a count, leave out the sign, as in "2 days" or "2 days ago".`,
    );
  return timeOf(date, timeZone);
}

/**
 * Reads the argument of `-d`, as nanoseconds since 1970. A time without an offset is in the given zone, which must
 * be a valid one.
 */
export function parseDate(
  text: string,
  timeZone: string | undefined,
  warn: (message: string) => void,
): bigint {
  try {
    return parse(text.trim(), timeZone, warn);
  } catch (cause) {
    // All that is left for the library to refuse is a number that is too great.
    const reason = cause instanceof LocaleError ? "it is too far from 1970" : messageOf(cause);
    throw new Error(`Invalid date ${quote(text)}: ${reason}.`, { cause });
  }
}
