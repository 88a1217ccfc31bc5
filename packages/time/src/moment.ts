import { expectString, LocaleError, quote } from "@loc/core";
import { Clock, DAY, dayNumber, modulo } from "./calendar.ts";
import type { TemporalTime, Time, Tm } from "./tm.ts";
import { findZone } from "./zones/find-zone.ts";
import { MAX_TIME } from "./zones/iana-zone.ts";
import { fixedZone, timesOfWall, type Zone } from "./zones/zone.ts";

/** An instant, and what a zone's clock shows at it. */
export class Moment extends Clock {
  /** Whole seconds since 1970. */
  declare readonly seconds: number;
  declare readonly nanoseconds: number;
  declare readonly zone: Zone;
  declare readonly tm_gmtoff: number;
  /** Only a given `Tm` has this. */
  declare readonly tm_isdst?: number;

  constructor(seconds: number, nanoseconds: number, zone: Zone) {
    const offset = zone.offsetAt(seconds);
    super(seconds + offset);
    this.seconds = seconds;
    this.nanoseconds = nanoseconds;
    this.zone = zone;
    this.tm_gmtoff = offset;
  }
}

const NUMBERS = "year mon mday hour min sec wday yday isdst gmtoff".split(" ").map((name) => `tm_${name}`);

/** Checks a `Tm`, and copies the numbers that it has. */
export function readTm(tm: Partial<Tm>, expected: string): Partial<Tm> {
  const given = NUMBERS.map((name) => [name, tm?.[name as keyof Tm]]).filter(
    ([, value]) => value !== undefined,
  );
  if (!given.length) throw new LocaleError("EINVAL", `Pass ${expected}, not ${quote(tm)}.`);
  for (const [name, value] of given) {
    if (typeof value !== "number" || value !== (value | 0))
      throw new LocaleError("EINVAL", `Pass a 32-bit integer as ${name}, not ${quote(value)}.`);
  }
  return Object.fromEntries(given);
}

/** The seconds that a clock which shows `tm` has counted since 1970. Missing fields are those of 1900-01-01 00:00. */
export function wallSeconds(tm: Partial<Tm>): number {
  const { tm_year = 0, tm_mon = 0, tm_mday = 1, tm_hour = 0, tm_min = 0, tm_sec = 0 } = tm;
  return dayNumber(tm_year + 1900, tm_mon, tm_mday) * DAY + tm_hour * 3600 + tm_min * 60 + tm_sec;
}

/** As in C, a `Tm` is taken at its word. The zone supplies only what it lacks. */
function momentOfTm(tm: Partial<Tm>, timeZone: string | undefined): Moment {
  const fields = readTm(tm, "a Date, epoch milliseconds, a Tm, or a Temporal Instant or ZonedDateTime");
  const { tm_gmtoff, tm_zone, tm_isdst } = tm;
  if (tm_zone != null) expectString(tm_zone, "tm_zone");
  const wall = wallSeconds(fields);
  let zone = tm_gmtoff === undefined || timeZone != null ? findZone(timeZone) : undefined;
  const seconds =
    tm_gmtoff === undefined ? timesOfWall(zone!, wall)[tm_isdst === 0 ? 1 : 0] : wall - tm_gmtoff;
  const offset = wall - seconds;
  if (tm_zone != null || zone?.offsetAt(seconds) !== offset) zone = fixedZone(offset, tm_zone ?? undefined);
  // C prints no offset if `tm_isdst` is negative, but one that came from the zone is known.
  fields.tm_isdst = (tm_gmtoff !== undefined && tm_isdst) || 0;
  return Object.assign(new Moment(seconds, 0, zone), fields);
}

/** Throws unless the time is within the range of a `Date`. */
export function momentOfMilliseconds(time: number, zone: Zone, moreNanoseconds: number): Moment {
  if (!(Math.abs(time) <= MAX_TIME)) {
    const code = Number.isNaN(time) ? "EINVAL" : "ERANGE";
    throw new LocaleError(code, `The time is ${time}. Pass a valid Date, or milliseconds within its range.`);
  }
  const seconds = Math.floor(time / 1000);
  const nanoseconds = Math.min((time - seconds * 1000) * 1e6, 999_999_999) | 0;
  return new Moment(seconds, nanoseconds + moreNanoseconds, zone);
}

/** Reads a `time` argument. The zone is `timeZone`, or else that of a `ZonedDateTime`, or else the process's. */
export function toMoment(time: Time, timeZone: string | undefined): Moment {
  // A Date of another realm, such as a frame or a test runner's sandbox, is no `instanceof Date`.
  const milliseconds = typeof time === "number" ? time : (time as Partial<Date> | null)?.getTime?.();
  if (typeof milliseconds === "number") return momentOfMilliseconds(milliseconds, findZone(timeZone), 0);
  if (typeof (time as TemporalTime | null)?.epochNanoseconds !== "bigint")
    return momentOfTm(time as Partial<Tm>, timeZone);
  const { epochNanoseconds, timeZoneId } = time as TemporalTime;
  const rest = modulo(Number(epochNanoseconds % 1_000_000n), 1e6);
  const whole = Number((epochNanoseconds - BigInt(rest)) / 1_000_000n);
  return momentOfMilliseconds(whole, findZone(timeZone ?? timeZoneId), rest);
}
