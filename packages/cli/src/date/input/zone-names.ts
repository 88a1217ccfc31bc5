import type { Tm } from "@loc/time";
import type { WallClock } from "./wall-clock.ts";

/** A zone's name in a date. Its value is its offset, in seconds east of UTC. */
export interface ZoneName {
  readonly kind: "zone" | "summerZone" | "localZone";
  readonly value: number;
}

/** Gives the local zone's abbreviations, as `localNamesAt` does. Few dates need them. */
export type LocalNames = () => ReadonlyMap<string, number>;

/** The seconds in an hour. */
export const HOUR = 3600;

const UNIVERSAL = ["GMT", "UT", "UTC"];

// The abbreviations that GNU date knows, with their hours east of UTC. Several have other meanings elsewhere.
// prettier-ignore
const STANDARD_HOURS = new Map(Object.entries({
  SST: -12, HAST: -10, HST: -10, AKST: -9, PST: -8, MST: -7, CST: -6, EST: -5, AST: -4, CLT: -4, NST: -3.5,
  ART: -3, BRT: -3, GMT: 0, UT: 0, UTC: 0, WET: 0, CET: 1, MET: 1, MEZ: 1, WAT: 1, CAT: 2, EET: 2, SAST: 2,
  EAT: 3, MSK: 3, IST: 5.5, SGT: 8, JST: 9, KST: 9, GST: 10, NZST: 12,
}));
// prettier-ignore
const SUMMER_HOURS = new Map(Object.entries({
  HADT: -9, AKDT: -8, PDT: -7, MDT: -6, CDT: -5, EDT: -4, ADT: -3, CLST: -3, NDT: -2.5, BRST: -2, BST: 1,
  WEST: 1, CEST: 2, MEST: 2, MESZ: 2, EEST: 3, MSD: 4, NZDT: 13,
}));

/** The military zones, from 12 hours west to 12 hours east. */
const MILITARY = [..."YXWVUTSRQPONZABCDEFGHIKLM"];

/** The abbreviations of mail, by RFC 5322, beside those of UTC. */
const MAIL = /^[ECMP][SD]T$/;

const QUARTER = 90 * 24 * HOUR * 1000;

/** What a clock shows at `now`, and in each of the three seasons after it. */
export function seasonsOf(clock: WallClock, now: number): Tm[] {
  return [0, 1, 2, 3].map((quarters) => clock.at(now + quarters * QUARTER));
}

/** The abbreviations that a zone uses in those seasons, in upper case, each with its `tm_isdst`. */
export function localNamesAt(clock: WallClock, now: number): Map<string, number> {
  const seasons = seasonsOf(clock, now);
  const present = seasons[0]!;
  const other = seasons.find(({ tm_isdst }) => tm_isdst !== present.tm_isdst);
  // One name for both seasons does not tell which is meant.
  if (other?.tm_zone === present.tm_zone) return new Map([[present.tm_zone.toUpperCase(), -1]]);
  const known = other ? [present, other] : [present];
  return new Map(known.map(({ tm_zone, tm_isdst }) => [tm_zone.toUpperCase(), tm_isdst]));
}

/** The offset of one of mail's abbreviations, such as `EST`. */
export function mailOffset(name: string): number | undefined {
  return MAIL.test(name) ? (STANDARD_HOURS.get(name) ?? SUMMER_HOURS.get(name))! * HOUR : undefined;
}

/**
 * Looks a word up, given in upper case. The local zone's own names come before the table's, so `CST` in Shanghai is
 * China's time. The value of such a name is its `tm_isdst`.
 */
export function findZoneName(word: string, localNames: LocalNames): ZoneName | undefined {
  if (MILITARY.includes(word)) return { kind: "zone", value: (MILITARY.indexOf(word) - 12) * HOUR };
  const name = word.replaceAll(".", "");
  const isdst = UNIVERSAL.includes(name) ? undefined : localNames().get(name);
  if (isdst !== undefined) return { kind: "localZone", value: isdst };
  if (STANDARD_HOURS.has(name)) return { kind: "zone", value: STANDARD_HOURS.get(name)! * HOUR };
  if (SUMMER_HOURS.has(name)) return { kind: "summerZone", value: SUMMER_HOURS.get(name)! * HOUR };
  return undefined;
}
