import { LocaleError } from "@loc/core";
import { type Clock, clockOf, modulo } from "./calendar.ts";
import { readTm, refuse, wallSeconds } from "./read-tm.ts";
import type { TemporalTime, Time, Tm } from "./tm.ts";
import { findZone, findZoneIfAny } from "./zones/find-zone.ts";
import { MAX_TIME } from "./zones/iana-zone.ts";
import { offsetNamed, offsetsOfWall, timeAtOffset } from "./zones/wall-times.ts";
import { fixedZone, type Zone } from "./zones/zone.ts";

const LONGEST_ABBREVIATION = 255;

/** A `time` argument and its zone. */
export interface Instant {
  /** Whole seconds since 1970. */
  readonly seconds: number;
  readonly nanoseconds: number;
  readonly zone: Zone;
  /** The fields of a `Tm` that was given. As in C they are taken at their word, even if they contradict each other. */
  readonly tm: Partial<Tm> | undefined;
}

/** What a zone's clock shows at an instant. */
export interface Moment extends Clock {
  readonly instant: Instant;
  readonly tm_gmtoff: number;
  /** Only a given `Tm` has this. */
  readonly tm_isdst?: number;
}

/** Breaks an instant down. */
export function momentOf(instant: Instant): Moment {
  const { zone, seconds } = instant;
  const tm_gmtoff = zone.offsetAt(seconds);
  const leaps = zone.leapsAt?.(seconds) ?? 0;
  // A spread would be shorter, and several times slower.
  const { tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday, tm_yday } = clockOf(
    seconds - leaps + tm_gmtoff,
  );
  const moment = { tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday, tm_yday, tm_gmtoff, instant };
  if (zone.leapsAt && leaps > zone.leapsAt(seconds - 1)) moment.tm_sec++;
  return instant.tm ? Object.assign(moment, instant.tm) : moment;
}

/** The offset of a `Tm` that has none. Of a repeated time, the later one is the standard time. */
function missingOffset(zone: Zone, wall: number, { tm_isdst, tm_zone }: Partial<Tm>): number {
  return tm_isdst === 0 ? offsetsOfWall(zone, wall)[1] : offsetNamed(zone, wall, tm_zone);
}

/** The zone supplies only what the `Tm` lacks. */
function instantOfTm(given: Partial<Tm>, timeZone: string | undefined): Instant {
  const tm = readTm(given, "a Date, epoch milliseconds, a Tm, or a Temporal Instant or ZonedDateTime");
  const { tm_gmtoff, tm_zone } = given;
  if (tm_zone != null && !(typeof tm_zone === "string" && tm_zone.length <= LONGEST_ABBREVIATION))
    refuse(`a string of up to ${LONGEST_ABBREVIATION} characters as tm_zone`, tm_zone);
  const needsZone = tm_gmtoff === undefined || timeZone != null;
  const zone = needsZone ? findZone(timeZone) : findZoneIfAny();
  const wall = wallSeconds(tm);
  const offset = tm_gmtoff ?? missingOffset(zone!, wall, given);
  // The second 60 is the one after 59, which is a leap second if the zone has one there.
  const extra = tm.tm_sec === 60 ? 1 : 0;
  const seconds = timeAtOffset(zone, wall - extra, offset) + extra;
  // C prints no offset if `tm_isdst` is negative, but one that came from the zone is known.
  if (tm_gmtoff === undefined) delete tm.tm_isdst;
  const isOnZonesClock = needsZone && tm_zone == null && zone!.offsetAt(seconds) === offset;
  const clock = isOnZonesClock ? zone! : fixedZone(offset, tm_zone ?? undefined, zone?.leapsAt);
  return { seconds, nanoseconds: tm.tm_nsec ?? 0, zone: clock, tm };
}

function refuseTime(time: number): never {
  if (Number.isNaN(time))
    throw new LocaleError("EINVAL", "The time is NaN or an Invalid Date. Pass a valid Date.");
  const advice = "Keep to the range of a Date: the years from -271820 to 275759.";
  throw new LocaleError("ERANGE", `The time ${time} ms is too far from 1970. ${advice}`);
}

/** Throws unless the time is within the range of a `Date`. As in one, a fraction of a millisecond is dropped. */
export function instantAt(time: number, zone: Zone, moreNanoseconds = 0): Instant {
  if (!(Math.abs(time) <= MAX_TIME)) refuseTime(time);
  const seconds = Math.floor(time / 1000);
  const nanoseconds = Math.imul(Math.floor(time) - seconds * 1000, 1_000_000);
  return { seconds, nanoseconds: nanoseconds + moreNanoseconds, zone, tm: undefined };
}

function instantOfObject(time: Partial<TemporalTime & Tm> | null, timeZone: string | undefined): Instant {
  if (typeof time?.epochNanoseconds !== "bigint") return instantOfTm(time!, timeZone);
  const rest = modulo(Number(time.epochNanoseconds % 1_000_000n), 1e6);
  const milliseconds = Number((time.epochNanoseconds - BigInt(rest)) / 1_000_000n);
  return instantAt(milliseconds, findZone(timeZone ?? time.timeZoneId), rest);
}

/** The epoch milliseconds of a number or a `Date`. */
export function millisecondsOf(time: Time): number | undefined {
  // A Date of another realm, such as a frame or a test runner's sandbox, is no `instanceof Date`.
  if (typeof time === "number") return time;
  return typeof (time as Partial<Date> | null)?.getTime === "function" ? (time as Date).getTime() : undefined;
}

/** Reads a `time` argument. The zone is `timeZone`, or else that of a `ZonedDateTime`, or else the process's. */
export function toInstant(time: Time, timeZone: string | undefined): Instant {
  const milliseconds = millisecondsOf(time);
  if (typeof milliseconds === "number") return instantAt(milliseconds, findZone(timeZone));
  return instantOfObject(time as Partial<Tm>, timeZone);
}
