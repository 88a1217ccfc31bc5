import { DAY } from "../calendar.ts";
import type { Zone } from "./zone.ts";

/** The time at which a clock with a fixed offset shows `wall`, with the leap seconds of a zone that counts them. */
export function timeAtOffset(zone: Zone | undefined, wall: number, offset: number): number {
  const seconds = wall - offset;
  const leapsAt = zone?.leapsAt;
  // The times of leap seconds count the earlier ones, so the first look-up is only an estimate.
  return leapsAt ? seconds + leapsAt(seconds + leapsAt(seconds)) : seconds;
}

/**
 * The offsets at which a zone's clock shows `wall`. The two differ only where the clock was set, and repeated or
 * skipped `wall`: then they are the old offset and the new.
 */
export function offsetsOfWall(zone: Zone, wall: number): [old: number, next: number] {
  // No offset is as large as a day, and no zone changes twice in two days.
  const old = zone.offsetAt(wall - DAY);
  const next = zone.offsetAt(wall + DAY);
  const fits = (offset: number): boolean => zone.offsetAt(timeAtOffset(zone, wall, offset)) === offset;
  if (fits(old) === fits(next)) return [old, next];
  return fits(old) ? [old, old] : [next, next];
}

/** Of the `offsetsOfWall`, the old one, unless the clock repeated itself and only the new has this abbreviation. */
export function offsetNamed(zone: Zone, wall: number, abbreviation: string | undefined): number {
  const [old, next] = offsetsOfWall(zone, wall);
  const fits = (offset: number): boolean =>
    zone.abbreviationAt(timeAtOffset(zone, wall, offset), offset) === abbreviation;
  return old > next && !fits(old) && fits(next) ? next : old;
}
