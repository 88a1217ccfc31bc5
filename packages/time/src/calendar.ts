import type { Tm } from "./tm.ts";

/** The seconds in an hour. */
export const HOUR = 3600;
/** The seconds in a day. */
export const DAY = 86_400;
/** The years after which the Gregorian calendar repeats, weekdays too. */
export const YEARS_IN_CYCLE = 400;
/** The days in those years. */
export const DAYS_IN_CYCLE = 146_097;

/** The days from 1 March of the year 0 to 1970. A year that is counted from March ends with its leap day. */
const EPOCH = 719_468;
const THURSDAY = 4;

/** The remainder that is never negative. */
export function modulo(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}

/** 365 or 366. */
export function daysInYear(year: number): number {
  // A century is a multiple of 400 if it is one of 16. So the usual case has no branch to guess.
  const multiple = year % 100 ? 4 : 16;
  return 365 + Number((year & (multiple - 1)) === 0);
}

/** The days from 1970 to a date. The month is from 0; it and the day may lie outside their ranges. */
export function dayNumber(year: number, month: number, day: number): number {
  const years = year + Math.floor((month - 2) / 12);
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  // From March on, the months' lengths repeat in fives: 31, 30, 31, 30, 31.
  const daysIn5Months = 153;
  const sinceMarch = Math.floor((daysIn5Months * modulo(month - 2, 12) + 2) / 5) + day - 1;
  return years * 365 + leapDays + sinceMarch - EPOCH;
}

/** The day of the year, from 0. The month is from 0 to 11. */
export function dayOfYear(year: number, month: number, day: number): number {
  // If February had 30 days, a year would have 367, spread evenly over its months.
  const evenYear = 367;
  const beforeMonth = ((evenYear * month + 5) / 12) | 0;
  const lackedByFebruary = Number(month > 1) * (evenYear - daysInYear(year));
  return beforeMonth - lackedByFebruary + day - 1;
}

/** The weekday of a day of the year, which is `weekdayOf` in small integers. */
export function weekdayInYear(year: number, day: number): number {
  // The year 1 began on a Monday. Each year since moves that on by a day, and each leap day by another.
  const pastYears = (year % 400) + 399;
  const leapDays = (pastYears >> 2) - ((pastYears / 100) | 0) + ((pastYears / 400) | 0);
  return (1 + pastYears + leapDays + day) % 7;
}

/** The weekday of a day number, from 0 for Sunday. 1970 began on a Thursday. */
export function weekdayOf(days: number): number {
  return modulo(days + THURSDAY, 7);
}

/** What a clock and a calendar show. */
export type Clock = Omit<Tm, "tm_isdst" | "tm_gmtoff" | "tm_zone" | "tm_nsec">;

/** Breaks down the whole seconds that a clock has counted since it showed 1970. `| 0` keeps to integer division. */
export function clockOf(seconds: number): Clock {
  // The build makes variables of a module's constants, and V8 divides faster by a constant.
  const daysIn400Years = 146_097;
  const daysIn4Years = 1461;
  const daysIn5Months = 153;
  const marchToJanuary = 306;
  const wednesday = 3;
  const days = Math.floor(seconds / DAY);
  const second = (seconds - days * DAY) | 0;
  const cycle = Math.floor((days + EPOCH) / daysIn400Years) | 0;
  const dayOfCycle = (days + EPOCH - cycle * daysIn400Years) | 0;
  // Counted in quarter days, all centuries are equally long, and so are all years of a century.
  const century = ((4 * dayOfCycle + 3) / daysIn400Years) | 0;
  const quarters = ((4 * dayOfCycle + 3) % daysIn400Years) | 3;
  const yearOfCycle = 100 * century + ((quarters / daysIn4Years) | 0);
  const sinceMarch = (quarters % daysIn4Years) >> 2;
  const month = ((5 * sinceMarch + 2) / daysIn5Months) | 0;
  const isNextYear = month >= 10;
  return {
    tm_sec: second % 60,
    tm_min: ((second / 60) | 0) % 60,
    tm_hour: (second / 3600) | 0,
    tm_mday: sinceMarch - (((daysIn5Months * month + 2) / 5) | 0) + 1,
    tm_mon: (month + 2) % 12,
    tm_year: 400 * cycle + yearOfCycle + Number(isNextYear) - 1900,
    // Each cycle begins on the same weekday.
    tm_wday: (dayOfCycle + wednesday) % 7,
    tm_yday: sinceMarch - marchToJanuary + (isNextYear ? 0 : daysInYear(yearOfCycle)),
  };
}

/** The ISO 8601 week of a day, and the year less 1900 that it belongs to: that of the week's Thursday. */
export function isoWeek({ tm_year, tm_yday, tm_wday }: Clock): [year: number, week: number] {
  let year = tm_year;
  let thursday = tm_yday + 3 - modulo(tm_wday - 1, 7);
  if (thursday < 0) {
    year--;
    thursday += daysInYear(year + 1900);
  } else if (thursday >= daysInYear(year + 1900)) {
    thursday -= daysInYear(year + 1900);
    year++;
  }
  return [year, Math.floor(thursday / 7) + 1];
}
