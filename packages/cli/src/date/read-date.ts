import type { Tm } from "@loc/time";
import { readShift, type Shift } from "./read-shift.ts";

/** What a clock and a calendar show. */
export type Wall = Pick<Tm, "tm_year" | "tm_mon" | "tm_mday" | "tm_hour" | "tm_min" | "tm_sec">;

/** What a text such as `2024-01-31T12:00Z +1 month` says. */
export interface DateText {
  /** Without it, the text counts from the present. */
  readonly wall?: Wall;
  /** The digits after the seconds' point. */
  readonly fraction?: string;
  /** An offset, as `timeZone` takes one. */
  readonly offset?: string;
  /** The abbreviation that gave the offset. */
  readonly abbreviation?: string;
  /** Whether the offset was written like a count, as in `12:00 +1 month`. */
  readonly offsetLikeCount?: boolean;
  readonly shift: Shift;
}

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const TIME = String.raw`(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?`;
const ISO = new RegExp(
  String.raw`^(?<year>\d{4,6})-(?<month>\d\d?)-(?<day>\d\d?)(?:(?:T|\s+)${TIME})?(?!\d)`,
  "i",
);
const BASIC_DATE = /^(\d{4})(\d\d)(\d\d)(?!\d)/;
/** RFC 5322. As in GNU date, the weekday is not checked. */
const MAIL = new RegExp(
  String.raw`^(?:(?:sun|mon|tue|wed|thu|fri|sat)(?:\s*,\s*|\s+))?` +
    String.raw`(?<day>\d\d?)\s+(?<month>${MONTHS.join("|")})\s+(?<year>\d{4,6}|\d\d)\s+${TIME}(?!\d)`,
  "i",
);
/** An offset or an abbreviation, and the comment that mail may have after it. */
const ZONE =
  /^\s*(?:([-+](?:[01]\d|2[0-3])(?::?[0-5]\d)?)(?![\d:])|(Z|UTC?|GMT|[ECMP][SD]T)(?![a-z]))(?:\s*\([^()]*\))?/i;
const SIGNED_COUNT = /^\s*([-+])\s*(\d+)/;

/** The abbreviations of RFC 5322 are those of UTC and of the United States. */
function offsetOf(abbreviation: string): string {
  const zone = "ECMP".indexOf(abbreviation[0]!);
  return zone < 0 ? "+00" : `-0${zone + (abbreviation[1] === "D" ? 4 : 5)}`;
}

/** Reads what follows a date: a zone, a shift, or both. */
function readRest(text: string, hasTime: boolean): DateText | undefined {
  const shift = readShift(text);
  if (shift) {
    const [count, sign, digits = ""] = (hasTime && SIGNED_COUNT.exec(text)) || [];
    if (!count) return { shift };
    // To GNU date a signed number after a time is always an offset, and a unit without a count is one of it.
    const date = readRest(
      `${sign}${digits.padStart(digits.length > 2 ? 4 : 2, "0")} 1${text.slice(count.length)}`,
      false,
    );
    return date && { ...date, offsetLikeCount: true };
  }
  const [zone, offset, name] = ZONE.exec(text) ?? [];
  const after = zone && readShift(text.slice(zone.length));
  if (!after) return undefined;
  const abbreviation = name?.toUpperCase();
  return { shift: after, offset: offset ?? offsetOf(abbreviation!), abbreviation };
}

/** Reads an ISO 8601 or a mail date, counts of units, or a date and then counts. The text is trimmed, and not empty. */
export function readDate(given: string): DateText | undefined {
  const text = given.replace(BASIC_DATE, "$1-$2-$3");
  const match = ISO.exec(text) ?? MAIL.exec(text);
  if (!match) {
    const shift = readShift(given);
    return shift && { shift };
  }
  const { year = "", month = "", day, hour, minute = 0, second = 0, fraction } = match.groups!;
  const rest = readRest(text.slice(match[0].length), hour !== undefined);
  const wall: Wall = {
    tm_year: Number(year) + (year.length > 2 ? -1900 : Number(year) < 69 ? 100 : 0),
    tm_mon: month.length > 2 ? MONTHS.indexOf(month.toLowerCase()) : Number(month) - 1,
    tm_mday: Number(day),
    tm_hour: Number(hour ?? 0),
    tm_min: Number(minute),
    tm_sec: Number(second),
  };
  return rest && { wall, fraction, ...rest };
}
