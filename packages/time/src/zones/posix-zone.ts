import {
  clockOf,
  DAY,
  dayNumber,
  DAYS_IN_CYCLE,
  daysInYear,
  HOUR,
  modulo,
  weekdayOf,
  YEARS_IN_CYCLE,
} from "../calendar.ts";
import { fixedZone, parseOffset, ruledZone, type Zone } from "./zone.ts";

const NAME = "([a-zA-Z]{3,255}|<[-+a-zA-Z\\d]{3,255}>)";
const MINUTES = "(?::[0-5]?\\d){0,2}";
const OFFSET = `([-+]?(?:[01]?\\d|2[0-4])${MINUTES})`;
const RULE = `,(J?\\d{1,3}|M(?:0?[1-9]|1[0-2])\\.[1-5]\\.[0-6])(?:/([-+]?\\d{1,3}${MINUTES}))?`;
const POSIX_TZ = new RegExp(`^${NAME}${OFFSET}(?:${NAME}${OFFSET}?(?:${RULE}${RULE})?)?$`);

/** In `Mm.w.d`, the week that means the month's last. */
const LAST_WEEK = 5;
/** In `Jn`, 1 March. */
const FIRST_OF_MARCH = 60;
/** A rule's hours and the offsets can move a change by fewer days than these into the year before or after. */
const MOST_SPILL = 45;

/** When a clock is set in a year, in seconds since 1970. */
type Rule = (year: number) => number;

/** The day number of a rule's date in a year. */
function dayOfRule(date: string, year: number): number {
  const [number = 0, week = 0, weekday = 0] = date.match(/\d+/g)!.map(Number);
  // `Jn` counts from 1 and never counts 29 February; a bare `n` counts from 0 and does.
  if (date[0] === "J")
    return dayNumber(year, 0, number + (number < FIRST_OF_MARCH ? 0 : daysInYear(year) - 365));
  if (date[0] !== "M") return dayNumber(year, 0, number + 1);
  const earliest =
    week === LAST_WEEK ? dayNumber(year, number, 1) - 7 : dayNumber(year, number - 1, 1) + (week - 1) * 7;
  return earliest + modulo(weekday - weekdayOf(earliest), 7);
}

/** `offset` is that of the clock which shows the rule's `time`. */
function parseRule(date: string, time: string, offset: number): Rule {
  const seconds = parseOffset(time) - offset;
  // The calendar repeats in each cycle, so a day is worked out only once.
  const days = new Int32Array(YEARS_IN_CYCLE);
  return (year) => {
    const cycle = Math.floor(year / YEARS_IN_CYCLE);
    const yearOfCycle = year - cycle * YEARS_IN_CYCLE;
    const day = (days[yearOfCycle] ||= dayOfRule(date, yearOfCycle));
    return (day + cycle * DAYS_IN_CYCLE) * DAY + seconds;
  };
}

/** The year whose changes decide a time. `M1.1.0/-3` can fall in December, and `J365/25` falls in January. */
function rulingYear(seconds: number, startIn: Rule, endIn: Rule): number {
  const { tm_year, tm_yday } = clockOf(seconds);
  const year = tm_year + 1900;
  if (tm_yday > MOST_SPILL && tm_yday < 365 - MOST_SPILL) return year;
  if (seconds >= Math.min(startIn(year + 1), endIn(year + 1))) return year + 1;
  const hasBegun = seconds >= Math.min(startIn(year), endIn(year));
  return !hasBegun && seconds < Math.max(startIn(year - 1), endIn(year - 1)) ? year - 1 : year;
}

/** A zone as POSIX spells it in `TZ`, such as `CET-1CEST,M3.5.0,M10.5.0/3`. Without rules it has those of the US. */
export function posixZone(text: string): Zone | undefined {
  const match = POSIX_TZ.exec(text)?.map((part) => part?.replace(/[<>]/g, ""));
  if (!match) return undefined;
  const [, name, west, summerName, summerWest, ...rules] = match;
  // Unlike a minus sign, `0 -` never gives -0.
  const standard = { offset: 0 - parseOffset(west!), isDaylight: false, abbreviation: name! };
  if (!summerName) return fixedZone(standard.offset, name);

  const offset = summerWest ? 0 - parseOffset(summerWest) : standard.offset + HOUR;
  const summer = { offset, isDaylight: true, abbreviation: summerName };
  const [startDate = "M3.2.0", startTime = "2", endDate = "M11.1.0", endTime = "2"] = rules;
  const startIn = parseRule(startDate, startTime, standard.offset);
  const endIn = parseRule(endDate, endTime, summer.offset);
  return ruledZone((seconds) => {
    const year = rulingYear(seconds, startIn, endIn);
    const start = startIn(year);
    const end = endIn(year);
    // South of the equator, a year's summer time ends before it starts.
    const isSummer = start > end ? seconds < end || seconds >= start : seconds >= start && seconds < end;
    return isSummer ? summer : standard;
  });
}
