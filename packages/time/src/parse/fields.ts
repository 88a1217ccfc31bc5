import { localtime } from "../localtime.ts";
import { MAX_TIME } from "../zones/iana-zone.ts";
import { parseOffset } from "../zones/zone.ts";
import { expandYear, type Findings } from "./findings.ts";
import type { Scanner } from "./scanner.ts";

/** Reads one part of a format, and says whether the text had it. */
export type Reader = (scanner: Scanner, findings: Findings) => boolean;

/** The range of a number, and what it says. */
export interface NumberField {
  readonly least: number;
  readonly greatest: number;
  readonly digits: number;
  readonly store: (to: Findings, value: number) => void;
}

/** A number of up to as many digits as its greatest has. */
export function field(least: number, greatest: number, store: NumberField["store"]): NumberField {
  return { least, greatest, digits: String(greatest).length, store };
}

function storeHour(to: Findings, hour: number, twelveHours: boolean): void {
  to.tm.tm_hour = hour;
  to.twelveHours = twelveHours;
}

/** Notes a year, less 1900. */
export function storeYear(to: Findings, year: number, shortYear: boolean): void {
  to.tm.tm_year = year;
  to.shortYear = shortYear;
}

const mday = field(1, 31, (to, value) => (to.tm.tm_mday = value));
const hour = field(0, 23, (to, value) => storeHour(to, value, false));
const hour12 = field(1, 12, (to, value) => storeHour(to, value % 12, true));

/** The conversions that read a number. */
export const NUMBERS: Readonly<Record<string, NumberField>> = {
  C: field(0, 99, (to, value) => (to.century = value)),
  d: mday,
  e: mday,
  g: field(0, 99, (to, value) => (to.isoYear = expandYear(value))),
  G: field(0, 9999, (to, value) => (to.isoYear = value - 1900)),
  H: hour,
  I: hour12,
  j: field(1, 366, (to, value) => (to.tm.tm_yday = value - 1)),
  k: hour,
  l: hour12,
  m: field(1, 12, (to, value) => (to.tm.tm_mon = value - 1)),
  M: field(0, 59, (to, value) => (to.tm.tm_min = value)),
  S: field(0, 61, (to, value) => (to.tm.tm_sec = value)),
  u: field(1, 7, (to, value) => (to.tm.tm_wday = value % 7)),
  U: field(0, 53, (to, value) => (to.week = [value, 0])),
  V: field(0, 53, (to, value) => (to.isoWeek = value)),
  w: field(0, 6, (to, value) => (to.tm.tm_wday = value)),
  W: field(0, 53, (to, value) => (to.week = [value, 1])),
  y: field(0, 99, (to, value) => storeYear(to, expandYear(value), true)),
  Y: field(0, 9999, (to, value) => storeYear(to, value - 1900, false)),
};

const SECONDS = /-?\d+/y;
const DIGITS = /\d+/y;
const WORD = /[^\t-\r ]*/y;
const ABBREVIATION = /[a-z]+|[-+]\d+/iy;
const OFFSET = /Z|([-+]\d\d)(?::?([0-5]\d)|(?!:?\d))/y;
const LONG_OFFSET = /Z|([-+]\d\d)(?::?([0-5]\d)(?::([0-5]\d))?|(?!:?\d))/y;

function offsetReader(pattern: RegExp): Reader {
  return (scanner, { tm }) => {
    scanner.skipSpace();
    const match = scanner.match(pattern);
    if (match) tm.tm_gmtoff = parseOffset(match.slice(1).join(":"));
    return match !== undefined;
  };
}

const readSeconds: Reader = (scanner, findings) => {
  const milliseconds = Number(scanner.match(SECONDS)?.[0]) * 1000;
  if (!(Math.abs(milliseconds) <= MAX_TIME)) return false;
  Object.assign(findings.tm, localtime(milliseconds));
  findings.twelveHours = findings.shortYear = false;
  return true;
};

/** The abbreviations that tell their offset: the names of UTC, and numbers such as tzdata's `-03`. */
const UNAMBIGUOUS = /^(?:UTC|GMT|Z|([-+](?:[01]\d|2[0-3]))([0-5]\d)?)$/i;

/**
 * Reads a zone's abbreviation. As in glibc it is a `wholeWord`, unless the format has other text next, as in `(%Z)`.
 * It gives way to what `%z` and `%s` say.
 */
export function zoneReader(wholeWord: boolean): Reader {
  return (scanner, { tm }) => {
    scanner.skipSpace();
    const name = scanner.match(wholeWord ? WORD : ABBREVIATION)?.[0];
    if (!name) return name !== undefined;
    tm.tm_zone ??= name;
    const offset = UNAMBIGUOUS.exec(name);
    if (offset) tm.tm_gmtoff ??= parseOffset(offset.slice(1).join(":"));
    return true;
  };
}

const readFraction: Reader = (scanner, { tm }) => {
  const digits = scanner.match(DIGITS)?.[0];
  if (digits) tm.tm_nsec = Number(digits.slice(0, 9).padEnd(9, "0"));
  return digits !== undefined;
};

/** The conversions that are the same in every locale, other than numbers. */
export const READERS: Readonly<Record<string, Reader>> = {
  s: readSeconds,
  z: /* @__PURE__ */ offsetReader(OFFSET),
  ":z": /* @__PURE__ */ offsetReader(OFFSET),
  "::z": /* @__PURE__ */ offsetReader(LONG_OFFSET),
  ":::z": /* @__PURE__ */ offsetReader(LONG_OFFSET),
  N: readFraction,
};
