import { localtime } from "../localtime.ts";
import { MAX_TIME } from "../zones/iana-zone.ts";
import { parseOffset } from "../zones/zone.ts";
import type { Findings } from "./findings.ts";
import type { Fact } from "./note.ts";
import type { Scanner } from "./scanner.ts";

/** Reads one part of a format, and says whether the text had it. */
export type Reader = (scanner: Scanner, findings: Findings) => boolean;

/** The range of a number, and what it says. */
export interface NumberField {
  readonly fact: Fact;
  readonly least: number;
  readonly greatest: number;
  readonly digits: number;
}

/** A number of up to as many digits as its greatest has. */
export function field(fact: Fact, least: number, greatest: number): NumberField {
  return { fact, least, greatest, digits: String(greatest).length };
}

const mday = field("d", 1, 31);
const hour = field("H", 0, 23);
const hour12 = field("I", 1, 12);

/** The conversions that read a number. */
export const NUMBERS: Readonly<Record<string, NumberField>> = {
  C: field("C", 0, 99),
  d: mday,
  e: mday,
  g: field("g", 0, 99),
  G: field("G", 0, 9999),
  H: hour,
  I: hour12,
  j: field("j", 1, 366),
  k: hour,
  l: hour12,
  m: field("m", 1, 12),
  M: field("M", 0, 59),
  S: field("S", 0, 61),
  u: field("w", 1, 7),
  U: field("U", 0, 53),
  V: field("V", 0, 53),
  w: field("w", 0, 6),
  W: field("W", 0, 53),
  y: field("y", 0, 99),
  Y: field("Y", 0, 9999),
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
