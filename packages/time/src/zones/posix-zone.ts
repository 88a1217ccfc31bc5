import { clockOf, DAY, dayNumber, daysInYear, modulo, weekdayOf } from "../calendar.ts";
import { fixedZone, parseOffset, ruledZone, type Zone } from "./zone.ts";

const NAME = "([a-zA-Z]{3,255}|<[-+a-zA-Z\\d]{3,255}>)";
const MINUTES = "(?::[0-5]?\\d){0,2}";
const OFFSET = `([-+]?(?:[01]?\\d|2[0-4])${MINUTES})`;
const RULE = `,(J?\\d{1,3}|M(?:0?[1-9]|1[0-2])\\.[1-5]\\.[0-6])(?:/([-+]?\\d{1,3}${MINUTES}))?`;
const POSIX_TZ = new RegExp(`^${NAME}${OFFSET}(?:${NAME}${OFFSET}?(?:${RULE}${RULE})?)?$`);

/** When a clock is set in each year, in the clock's own seconds. */
function parseRule(date: string, time = "2"): (year: number) => number {
  const [number = 0, week = 0, weekday = 0] = date.match(/\d+/g)!.map(Number);
  const seconds = parseOffset(time);
  function dayIn(year: number): number {
    // `Jn` counts from 1 and never counts 29 February; a bare `n` counts from 0 and does.
    if (date[0] === "J") return dayNumber(year, 0, number + (number < 60 ? 0 : daysInYear(year) - 365));
    if (!week) return dayNumber(year, 0, number + 1);
    const earliest = week < 5 ? dayNumber(year, number - 1, week * 7 - 6) : dayNumber(year, number, -6);
    return earliest + modulo(weekday - weekdayOf(earliest), 7);
  }
  // The calendar repeats every 400 years, so a day is worked out only once.
  const days = new Int32Array(400);
  return (year) => {
    const cycle = Math.floor(year / 400);
    return ((days[year - 400 * cycle] ||= dayIn(year - 400 * cycle)) + cycle * 146_097) * DAY + seconds;
  };
}

/** A zone as POSIX spells it in `TZ`, such as `CET-1CEST,M3.5.0,M10.5.0/3`. Without rules it has those of the US. */
export function posixZone(text: string): Zone | undefined {
  const match = POSIX_TZ.exec(text)?.map((part) => part?.replace(/[<>]/g, ""));
  if (!match) return undefined;
  const [, name, west, summerName, summerWest, from = "M3.2.0", fromTime, to = "M11.1.0", toTime] = match;
  const standard = 0 - parseOffset(west!);
  if (!summerName) return fixedZone(standard, name);

  const summer = summerWest ? 0 - parseOffset(summerWest) : standard + 3600;
  const [startIn, endIn] = [parseRule(from, fromTime), parseRule(to, toTime)];
  const types = [
    { offset: standard, isDaylight: false, abbreviation: name! },
    { offset: summer, isDaylight: true, abbreviation: summerName },
  ];
  return ruledZone((seconds) => {
    // The zone's own year, so that a rule for the whole of it leaves no gap at its turn.
    const year = clockOf(seconds + standard).tm_year + 1900;
    const start = startIn(year) - standard;
    const end = endIn(year) - summer;
    return types[
      Number(start > end ? seconds < end || seconds >= start : seconds >= start && seconds < end)
    ]!;
  });
}
