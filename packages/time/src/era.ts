/** One entry of a locale's `era`. */
export interface Era {
  /** Its earliest and latest days, as `dayKey` gives them. */
  readonly first: number;
  readonly last: number;
  /** The Gregorian year that the era numbers as `offset`. Year 0 is 1 BC. */
  readonly startYear: number;
  readonly offset: number;
  /** What the era's year grows by in each Gregorian year: 1 or -1. */
  readonly step: number;
  readonly name: string;
  readonly format: string;
}

const ENTRY = /^([+-]):\s*([+-]?\d{1,9}):([^:]+):([^:]+):([^:]*):(.+)$/s;
const DATE = /^([+-]?\d{1,9})\/(\d+)\/(\d+)$/;

/** What a month and a year are worth in a `dayKey`: more than all their days. */
const MONTH_SPAN = 32;
const YEAR_SPAN = 512;
/** glibc takes an endless start for the end of its range of years. */
const MOST_YEAR = 2 ** 31;

/** A number that orders dates. The month is from 0. */
export function dayKey(year: number, month: number, day: number): number {
  return year * YEAR_SPAN + month * MONTH_SPAN + day;
}

/** The year of a `dayKey`. */
export function yearOfKey(key: number): number {
  return Math.floor(key / YEAR_SPAN);
}

/** `NaN` for a bad date. As in `localedef`, any February may have a 29th. */
function parseDate(text: string): number {
  if (text === "+*") return Infinity;
  if (text === "-*") return -Infinity;
  const [, year = NaN, month = 0, day = 0] = DATE.exec(text)?.map(Number) ?? [];
  const valid = month >= 1 && month <= 12 && day <= new Date(Date.UTC(2000, month, 0)).getUTCDate();
  // A source has no year 0: its -1 is 1 BC.
  return valid ? dayKey(year < 0 ? year + 1 : year, month - 1, day) : NaN;
}

/** Reads `direction:offset:start:end:name:format`. Gives `undefined` for anything else. */
export function parseEra(entry: string): Era | undefined {
  const [, direction, offset, from = "", to = "", name = "", format = ""] = ENTRY.exec(entry) ?? [];
  const [start, end] = [parseDate(from), parseDate(to)];
  if (Number.isNaN(start) || Number.isNaN(end)) return undefined;
  const runsForward = start <= end;
  return {
    first: Math.min(start, end),
    last: Math.max(start, end),
    startYear: Math.max(-MOST_YEAR, Math.min(yearOfKey(start), MOST_YEAR)),
    offset: Number(offset),
    step: (direction === "+") === runsForward ? 1 : -1,
    name,
    format,
  };
}
