import { isoWeek, modulo } from "../calendar.ts";
import type { Moment } from "../moment.ts";
import type { FieldName } from "./part.ts";

/** A number, the fields that it comes from, its least digits, and the flag that pads it if that is not `0`. */
export type NumberConversion = readonly [
  value: (moment: Moment) => number,
  fields: readonly FieldName[],
  digits: number,
  pad?: string,
];

const ISO_FIELDS = ["year", "yday", "wday"] as const;
const WEEK_FIELDS = ["yday", "wday"] as const;

const hour12 = ({ tm_hour }: Moment): number => (tm_hour > 12 ? tm_hour - 12 : tm_hour || 12);
const sinceMonday = (moment: Moment): number => (moment.tm_wday + 6) % 7;

/** The conversions that print a number. */
export const NUMBERS: Readonly<Record<string, NumberConversion>> = {
  C: [(moment) => Math.floor(moment.tm_year / 100) + 19, ["year"], 2],
  d: [(moment) => moment.tm_mday, ["mday"], 2],
  e: [(moment) => moment.tm_mday, ["mday"], 2, "_"],
  g: [(moment) => modulo(isoWeek(moment)[0], 100), ISO_FIELDS, 2],
  G: [(moment) => isoWeek(moment)[0] + 1900, ISO_FIELDS, 1],
  H: [(moment) => moment.tm_hour, ["hour"], 2],
  I: [hour12, ["hour"], 2],
  j: [(moment) => moment.tm_yday + 1, ["yday"], 3],
  k: [(moment) => moment.tm_hour, ["hour"], 2, "_"],
  l: [hour12, ["hour"], 2, "_"],
  m: [(moment) => moment.tm_mon + 1, ["mon"], 2],
  M: [(moment) => moment.tm_min, ["min"], 2],
  S: [(moment) => moment.tm_sec, ["sec"], 2],
  u: [(moment) => sinceMonday(moment) + 1, ["wday"], 1],
  U: [(moment) => ((moment.tm_yday - moment.tm_wday + 7) / 7) | 0, WEEK_FIELDS, 2],
  V: [(moment) => isoWeek(moment)[1], ISO_FIELDS, 2],
  w: [(moment) => moment.tm_wday, ["wday"], 1],
  W: [(moment) => ((moment.tm_yday - sinceMonday(moment) + 7) / 7) | 0, WEEK_FIELDS, 2],
  y: [(moment) => modulo(moment.tm_year, 100), ["year"], 2],
  Y: [(moment) => moment.tm_year + 1900, ["year"], 1],
};
