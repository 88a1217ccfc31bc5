import { InvalidDate, quote } from "./invalid-date.ts";
import type { Token } from "./tokenize.ts";

/** The nanoseconds in a second. */
export const SECOND = 1_000_000_000n;

/** A day of the calendar. The month counts from 1. */
export interface CalendarDate {
  year?: number;
  readonly month: number;
  readonly day: number;
}

/** A time of day, on the 24-hour clock. */
export interface TimeOfDay {
  hour: number;
  readonly minute: number;
  /** Since the start of the minute. */
  readonly nanoseconds: bigint;
}

/** The zone that a date names: an offset, or one of the local zone's own abbreviations. */
export interface NamedZone {
  /** In seconds east of UTC. */
  offset?: number;
  /** The `tm_isdst` that a local abbreviation stands for. */
  isdst?: number;
  /** The abbreviation in upper case, if it is all that was given. */
  name?: string;
}

/** A relative item. Months and days are the calendar's, and nanoseconds are time that passes. */
export interface Shift {
  readonly months: number;
  readonly days: number;
  readonly nanoseconds: bigint;
}

/** What a date can give only once. */
interface Singles {
  date?: CalendarDate;
  time?: TimeOfDay;
  zone?: NamedZone;
  /** The day counts from 0 for Sunday. `next` is the ordinal 1, and none is 0. */
  weekday?: { readonly day: number; readonly ordinal: number };
}

/** What the items of a date have said. */
export interface DateParts extends Singles {
  /** The nanoseconds since 1970 that `@` gave. */
  timestamp?: bigint;
  readonly shifts: Shift[];
  /** What the writer may not have meant, each as a clause. */
  readonly doubts: string[];
  /** Why GNU date refuses a text whose meaning is clear. */
  objection?: string;
}

/** Notes a part, unless the date has one already. `text` is the item that gives it. */
export function setOnce<Part extends keyof Singles>(
  parts: Singles,
  part: Part,
  value: Singles[Part],
  text: string,
): void {
  if (parts[part]) throw new InvalidDate(`${quote(text)} is a second ${part}`);
  parts[part] = value;
}

/** An item as it was found in a date. */
export interface Found {
  /** Its numbers and words, without the marks between them. */
  readonly tokens: readonly Token[];
  readonly text: string;
  /** The token after it. */
  readonly next: Token | undefined;
}

/** Adds what an item says to the parts. */
export type Reader = (parts: DateParts, found: Found) => void;
