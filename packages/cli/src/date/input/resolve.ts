import type { Tm } from "@loc/time";
import { type NamedZone, SECOND } from "./date-parts.ts";
import { InvalidDate, quote } from "./invalid-date.ts";
import type { ReadDate } from "./read-items.ts";
import { isSameWall, normalize, type Wall, type WallClock, wallOf } from "./wall-clock.ts";
import { mailOffset, seasonsOf } from "./zone-names.ts";

const MILLISECOND = 1_000_000n;

/** Whether a date only counts from the present, as `3 days ago` does, and so keeps the time of day. */
function isFromPresent({ date, time, weekday, shifts }: ReadDate): boolean {
  return shifts.length > 0 && !date && !time && !weekday;
}

/** The day and time that a date names before any weekday or shift. What it leaves out is today's, at midnight. */
function startingWall(parts: ReadDate, present: Tm): Wall {
  if (isFromPresent(parts)) return wallOf(present);
  const { date, time } = parts;
  return {
    tm_year: date?.year === undefined ? present.tm_year : date.year - 1900,
    tm_mon: date ? date.month - 1 : present.tm_mon,
    tm_mday: date ? date.day : present.tm_mday,
    tm_hour: time?.hour ?? 0,
    tm_min: time?.minute ?? 0,
    tm_sec: Number((time?.nanoseconds ?? 0n) / SECOND),
  };
}

/** Throws unless the day and the time exist. Whether a second 60 does is for the zone to say. */
function checkFields(wall: Wall): void {
  const { tm_year, tm_mon, tm_mday, tm_hour, tm_min, tm_sec } = wall;
  if (tm_hour > 23) throw new InvalidDate(`there is no hour ${tm_hour}`);
  if (tm_min > 59) throw new InvalidDate(`there is no minute ${tm_min}`);
  if (tm_sec > 60) throw new InvalidDate(`there is no second ${tm_sec}`);
  if (tm_mon < 0 || tm_mon > 11) throw new InvalidDate(`there is no month ${tm_mon + 1}`);
  const isInEveryMonth = tm_mday >= 1 && tm_mday <= 28;
  if (!isInEveryMonth && normalize({ ...wall, tm_sec: 0 }).tm_mday !== tm_mday)
    throw new InvalidDate(`there is no day ${tm_mday} in month ${tm_mon + 1} of ${tm_year + 1900}`);
}

/** The zone in which to read a date. An abbreviation is checked against the one that the local zone had then. */
function zoneOf(parts: ReadDate, wall: Wall, clock: WallClock, now: number): NamedZone {
  const { zone = {}, isStandard, doubts } = parts;
  const { name, offset, isdst = -1 } = zone;
  if (!name) return zone;
  const then = clock.find(wall, isdst).shown;
  const isInUse = then.tm_zone.toUpperCase() === name;
  if (offset !== undefined) {
    if (isInUse && offset !== then.tm_gmtoff)
      doubts.push(`${name} is another zone's abbreviation, though this zone had it then. Give an offset`);
    return zone;
  }
  if (isInUse) return zone;
  if (!isStandard()) {
    doubts.push(`${name} stands for ${then.tm_zone}, which this zone had then. Give an offset`);
    return zone;
  }
  // A mail's EST holds in New York's summer too. In Havana's, CST may be a mail's or the place's own.
  const inMail = mailOffset(name);
  if (!seasonsOf(clock, now).some(({ tm_zone, tm_gmtoff }) => tm_zone === name && tm_gmtoff === inMail))
    doubts.push(
      `${name} is the zone of the United States, since this zone had ${then.tm_zone} then. Give an offset`,
    );
  return { offset: inMail };
}

/** When the local clock shows `wall`, in the season that the zone's name stands for. Throws if it never does. */
function findShown(wall: Wall, { name = "DST", isdst = -1 }: NamedZone, clock: WallClock): number {
  const { time, shown } = clock.find(wall, isdst);
  if (isSameWall(shown, wall)) return time;
  if (isdst >= 0 && shown.tm_isdst !== isdst)
    throw new InvalidDate(`this zone is not on ${quote(name)} then, but on ${shown.tm_zone}`);
  throw new InvalidDate(wall.tm_sec === 60 ? "there is no second 60" : "the clocks skipped that time");
}

/** Moves to the weekday. `next monday` is the first one after today, and `monday` may be today. */
function moveToWeekday({ weekday, date }: ReadDate, wall: Wall): Wall {
  // Beside a date, a weekday is not even checked.
  if (!weekday || date) return wall;
  const ahead = (weekday.day - normalize(wall).tm_wday + 7) % 7;
  const weeks = weekday.ordinal > 0 && ahead > 0 ? weekday.ordinal - 1 : weekday.ordinal;
  return normalize({ ...wall, tm_mday: wall.tm_mday + ahead + 7 * weeks });
}

/** Moves by all months and days at once. */
function moveByShifts({ shifts }: ReadDate, start: Wall): Wall {
  const wall = wallOf(start);
  for (const { months, days } of shifts) {
    wall.tm_mon += months;
    wall.tm_mday += days;
  }
  return wall;
}

/** The whole second that a date names before its hours, minutes and seconds are added, in milliseconds. */
function findSecond(parts: ReadDate, clock: WallClock, now: number): number {
  const present = clock.at(now);
  const start = startingWall(parts, present);
  checkFields(start);
  const zone = zoneOf(parts, start, clock, now);
  const onWeekday = moveToWeekday(parts, start);
  const end = moveByShifts(parts, onWeekday);
  const isShifted = !isSameWall(onWeekday, end);
  // As in GNU date, a count from the present keeps today's season, so "6 months" may change the hour.
  const season = isFromPresent(parts) ? present.tm_isdst : -1;

  if (zone.offset !== undefined) {
    if (start.tm_sec === 60 && clock.at(clock.findAtOffset(start, zone.offset)).tm_sec !== 60)
      throw new InvalidDate("there is no second 60");
    return clock.findAtOffset(season < 0 ? end : clock.find(end, season).shown, zone.offset);
  }
  if (isFromPresent(parts) && !isShifted && !parts.zone) return now - (now % 1000);
  // Each step is looked up, since it decides the next one if that is a repeated time.
  let time = findShown(start, zone, clock);
  if (!isSameWall(start, onWeekday)) time = clock.find(onWeekday, -1).time;
  return isShifted ? clock.find(end, zone.isdst ?? season).time : time;
}

/** The nanoseconds since 1970 that a date's items stand for. `now` is in milliseconds. */
export function resolve(parts: ReadDate, clock: WallClock, now: number): bigint {
  if (parts.timestamp !== undefined) return parts.timestamp;
  const fraction = isFromPresent(parts) ? BigInt(now) * MILLISECOND : (parts.time?.nanoseconds ?? 0n);
  const passing = parts.shifts.reduce((sum, { nanoseconds }) => sum + nanoseconds, 0n);
  return BigInt(findSecond(parts, clock, now)) * MILLISECOND + (fraction % SECOND) + passing;
}
