/** C's `struct tm`: a time on a zone's clock, in the proleptic Gregorian calendar. */
export interface Tm {
  /** From 0 to 59. `strptime` also reads the leap seconds 60 and 61. */
  tm_sec: number;
  tm_min: number;
  tm_hour: number;
  /** The day of the month, from 1. */
  tm_mday: number;
  /** The month, from 0. */
  tm_mon: number;
  /** The year less 1900. */
  tm_year: number;
  /** The weekday, from 0 for Sunday. */
  tm_wday: number;
  /** The day of the year, from 0. */
  tm_yday: number;
  /** Positive in daylight saving time, 0 outside it, negative if unknown. */
  tm_isdst: number;
  /** Seconds east of UTC. */
  tm_gmtoff: number;
  /** The zone's abbreviation, such as `CET`. */
  tm_zone: string;
  /** The fraction of the second, from 0 to 999,999,999 nanoseconds. `strptime` sets it for `%N`; C lacks it. */
  tm_nsec?: number;
}

/** What loc reads of a `Temporal.Instant` or a `Temporal.ZonedDateTime`, native or from a polyfill. */
export interface TemporalTime {
  readonly epochMilliseconds: number;
  readonly epochNanoseconds: bigint;
  readonly timeZoneId?: string;
}

/** A `Date`, milliseconds since 1970, a `Tm` or part of one, or a Temporal `Instant` or `ZonedDateTime`. */
export type Time = Date | number | Partial<Tm> | TemporalTime;
