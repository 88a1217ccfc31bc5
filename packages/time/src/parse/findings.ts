import {
  type Clock,
  clockOf,
  DAY,
  dayNumber,
  dayOfYear,
  isoWeek,
  modulo,
  weekdayInYear,
  weekdayOf,
} from "../calendar.ts";
import { type Era, yearOfKey } from "../era.ts";
import type { Tm } from "../tm.ts";

/** Whose names and formats a text uses: the locale's, or those of C. As in glibc, it cannot mix them. */
export type Language = "own" | "c";

/** What a text has said so far. */
export interface Findings {
  tm: Partial<Tm>;
  language?: Language;
  /** Whether `tm_hour` is on the 12-hour clock. */
  twelveHours?: boolean;
  afternoon?: boolean;
  century?: number;
  /** Whether `tm_year` was guessed from two digits. */
  shortYear?: boolean;
  eraName?: string;
  eraYear?: number;
  /** A week of the year, and the weekday that it begins with. */
  week?: readonly [number: number, firstDay: number];
  isoYear?: number;
  isoWeek?: number;
}

/** The Gregorian year of an era's year, by default its first, if the era has that year. */
export function yearInEra(era: Era, eraYear = era.offset): number | undefined {
  const year = era.startYear + (eraYear - era.offset) * era.step;
  return year >= yearOfKey(era.first) && year <= yearOfKey(era.last) ? year : undefined;
}

function settleYear({ tm, century, shortYear, eraName, eraYear }: Findings, eras: readonly Era[]): boolean {
  if (century !== undefined) tm.tm_year = century * 100 + (shortYear ? tm.tm_year! % 100 : 0) - 1900;
  if (eraName === undefined && eraYear === undefined) return true;
  const year = eras
    .map((era) => ((eraName ?? era.name) === era.name ? yearInEra(era, eraYear) : undefined))
    .find((year) => year !== undefined);
  if (year !== undefined) tm.tm_year = year - 1900;
  return year !== undefined;
}

/** The day that a day of the year or a week date names, `null` if its year has no such day, or else `undefined`. */
function namedDay({ tm, week, isoYear, isoWeek: weekNumber }: Findings): Clock | null | undefined {
  const { tm_year, tm_wday } = tm;
  if (tm_year !== undefined) {
    const newYear = dayNumber(tm_year + 1900, 0, 1);
    let { tm_yday } = tm;
    if (week && tm_wday !== undefined) {
      const [number, firstDay] = week;
      tm_yday ??= modulo(firstDay - weekdayOf(newYear), 7) + (number - 1) * 7 + modulo(tm_wday - firstDay, 7);
    }
    if (tm_yday !== undefined) {
      const day = clockOf((newYear + tm_yday) * DAY);
      return day.tm_year === tm_year ? day : null;
    }
  }
  if (isoYear === undefined || weekNumber === undefined || tm_wday === undefined) return undefined;
  // 4 January is always in the first week.
  const fourth = dayNumber(isoYear + 1900, 0, 4);
  const monday = fourth - modulo(weekdayOf(fourth) - 1, 7) + (weekNumber - 1) * 7;
  const day = clockOf((monday + modulo(tm_wday - 1, 7)) * DAY);
  return isoWeek(day)[0] === isoYear ? day : null;
}

/** Puts the findings together, and adds the fields that follow from them. `undefined` if they name no real day. */
export function settle(findings: Findings, eras: readonly Era[]): Partial<Tm> | undefined {
  const { tm } = findings;
  if (findings.twelveHours && findings.afternoon) tm.tm_hour! += 12;
  if (!settleYear(findings, eras)) return undefined;
  if (tm.tm_year === undefined || tm.tm_mon === undefined || tm.tm_mday === undefined) {
    const day = namedDay(findings);
    if (!day) return day === null ? undefined : tm;
    tm.tm_year ??= day.tm_year;
    tm.tm_mon ??= day.tm_mon;
    tm.tm_mday ??= day.tm_mday;
  }
  const year = tm.tm_year + 1900;
  const day = dayOfYear(year, tm.tm_mon, tm.tm_mday);
  tm.tm_wday ??= weekdayInYear(year, day);
  tm.tm_yday ??= day;
  return tm;
}
