import { LocaleError } from "@loc/core";
import { HOUR } from "./calendar.ts";
import { readTm, wallSeconds } from "./read-tm.ts";
import type { Tm } from "./tm.ts";
import { isDaylight } from "./zones/daylight.ts";
import { findZone } from "./zones/find-zone.ts";
import { MAX_TIME } from "./zones/iana-zone.ts";
import { offsetNamed, offsetsOfWall, timeAtOffset } from "./zones/wall-times.ts";
import type { Zone } from "./zones/zone.ts";

// glibc looks for the other kind of time in steps of nearly a week, for about seven years each way.
const STEP = 601_200;
const STEPS = 381;

/** The offset of the nearest daylight saving time, or standard time. If there is none, the two differ by an hour. */
function nearestOffset(zone: Zone, seconds: number, daylight: boolean): number {
  for (let step = 1; step <= STEPS; step++) {
    for (const time of [seconds - step * STEP, seconds + step * STEP])
      if (isDaylight(zone, time) === daylight) return zone.offsetAt(time);
  }
  return zone.offsetAt(seconds) + (daylight ? HOUR : -HOUR);
}

/** The offset at which a `Tm` is meant. */
function offsetOf(zone: Zone, wall: number, { tm_isdst, tm_gmtoff, tm_zone }: Partial<Tm>): number {
  // Only `strptime` makes a `Tm` with an offset and no `tm_isdst`, when the text gave its own offset.
  if (tm_isdst === undefined) return tm_gmtoff ?? offsetNamed(zone, wall, tm_zone);
  const [old, next] = offsetsOfWall(zone, wall);
  if (tm_isdst < 0) return old;
  const daylight = tm_isdst > 0;
  // The old offset is in force at the earlier of the two times and the new at the later, skipped or repeated.
  const earlier = timeAtOffset(zone, wall, Math.max(old, next));
  const later = timeAtOffset(zone, wall, Math.min(old, next));
  const oldFits = isDaylight(zone, earlier) === daylight;
  const nextFits = isDaylight(zone, later) === daylight;
  if (nextFits && (!oldFits || next === tm_gmtoff)) return next;
  return oldFits ? old : nearestOffset(zone, wall - old, daylight);
}

/**
 * The instant at which a zone's clock shows `tm`. Fields outside their ranges carry over, so 32 January is
 * 1 February; missing ones are those of 1900-01-01 00:00:00. `tm` itself is not changed.
 *
 * Unless `tm_isdst` says which is meant, a repeated time is the earlier one, and a skipped time is read with the
 * offset before the change. Without a `tm_isdst`, as from `strptime`, a `tm_gmtoff` overrides the zone, and a
 * `tm_zone` only tells repeated times apart.
 *
 * @example mktime({ tm_year: 124, tm_mon: 0, tm_mday: 32 }, "UTC") // 2024-02-01T00:00:00.000Z
 */
export function mktime(tm: Partial<Tm>, timeZone?: string): Date {
  const fields = readTm(tm, "a Tm, with fields such as tm_year");
  // Seconds outside their range are time that passes, not time on the clock.
  const { tm_sec = 0, tm_nsec = 0 } = fields;
  const passing = tm_sec - Math.max(0, Math.min(tm_sec, 59));
  const zone = findZone(timeZone);
  const wall = wallSeconds(fields) - passing;
  const seconds = timeAtOffset(zone, wall, offsetOf(zone, wall, tm)) + passing;
  const time = seconds * 1000 + Math.floor(tm_nsec / 1e6);
  if (Math.abs(time) > MAX_TIME) {
    const advice = "Keep to the years from -271820 to 275759; tm_year is the year less 1900.";
    throw new LocaleError("ERANGE", `The time is outside the range of a Date. ${advice}`);
  }
  return new Date(time);
}
