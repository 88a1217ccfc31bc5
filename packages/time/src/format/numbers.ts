import { isoWeek, modulo } from "../calendar.ts";
import type { Moment } from "../instant.ts";
import type { Grain } from "./part.ts";

/** A number, what it depends on, its least digits, and the flag that pads it if that is not `0`. */
export type NumberConversion = readonly [
  value: (moment: Moment) => number,
  grain: Grain,
  digits: number,
  pad?: string,
];

const hour12 = ({ tm_hour }: Moment): number => (tm_hour > 12 ? tm_hour - 12 : tm_hour || 12);
const sinceMonday = (moment: Moment): number => (moment.tm_wday + 6) % 7;

/** The conversions that print a number. */
export const NUMBERS: Readonly<Record<string, NumberConversion>> = {
  C: [(moment) => Math.floor((moment.tm_year + 1900) / 100), "day", 1],
  d: [(moment) => moment.tm_mday, "day", 2],
  e: [(moment) => moment.tm_mday, "day", 2, "_"],
  g: [(moment) => modulo(isoWeek(moment)[0], 100), "day", 2],
  G: [(moment) => isoWeek(moment)[0] + 1900, "day", 1],
  H: [(moment) => moment.tm_hour, "minute", 2],
  I: [hour12, "minute", 2],
  j: [(moment) => moment.tm_yday + 1, "day", 3],
  k: [(moment) => moment.tm_hour, "minute", 2, "_"],
  l: [hour12, "minute", 2, "_"],
  m: [(moment) => moment.tm_mon + 1, "day", 2],
  M: [(moment) => moment.tm_min, "minute", 2],
  S: [(moment) => moment.tm_sec, "second", 2],
  u: [(moment) => sinceMonday(moment) + 1, "day", 1],
  U: [(moment) => ((moment.tm_yday - moment.tm_wday + 7) / 7) | 0, "day", 2],
  V: [(moment) => isoWeek(moment)[1], "day", 2],
  w: [(moment) => moment.tm_wday, "day", 1],
  W: [(moment) => ((moment.tm_yday - sinceMonday(moment) + 7) / 7) | 0, "day", 2],
  y: [(moment) => modulo(moment.tm_year, 100), "day", 2],
  Y: [(moment) => moment.tm_year + 1900, "day", 1],
};
