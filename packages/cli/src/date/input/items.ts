// The items of the chapter "Date input formats" in the manual of GNU coreutils.
import type { Reader } from "./date-parts.ts";
import { InvalidDate, quote } from "./invalid-date.ts";
import { dateIn, readDateBeforeTime, readNumber, readSlashes, readWeekday } from "./read-calendar.ts";
import * as clock from "./read-clock.ts";
import { readCount, readDirection, readLateDirection, readNearDay } from "./read-shift.ts";
import type { Kind } from "./tokenize.ts";

/** What an item is called, for the items that may follow it. */
export type ItemName =
  | ("timestamp" | "date" | "isoDate" | "basicDate" | "mailDate" | "weekday" | "number")
  | (
      | "time"
      | "isoTime"
      | "hour"
      | "meridian"
      | "offset"
      | "zone"
      | "localZone"
      | "summerZone"
      | "T"
      | "correction"
    )
  | ("count" | "signedCount" | "direction" | "nearDay");

/** For each token in turn, the kind or kinds that it may have. */
export type Form = readonly (Kind | readonly Kind[])[];

/** One way to write an item. */
export interface Item {
  readonly name: ItemName;
  readonly form: Form;
  /** If given, it must follow one of these items. */
  readonly after?: readonly ItemName[];
  /** If given, these tokens must follow it. They are left for the next item. */
  readonly before?: Form;
  /** If given, its first token must have so many digits. */
  readonly digits?: number;
  readonly read: Reader;
}

const SECONDS: readonly Kind[] = ["number", "decimal"];
const ANY_NUMBER: readonly Kind[] = ["number", "signed", "decimal", "signedDecimal"];

const refuseLoneT: Reader = (_, { text }) => {
  throw new InvalidDate(`${quote(text)} needs a time such as 14:30 after it`);
};

/** `-05:00`, or `-0500` and `-5`. */
function offsets(name: ItemName, after: readonly ItemName[], read: Reader): Item[] {
  return [
    { name, after, form: ["signed", ":", "number"], read },
    { name, after, form: ["signed"], read },
  ];
}

/** At each place in a date, the first of these that fits is read. So a form comes before any that it begins with. */
// prettier-ignore
export const ITEMS: readonly Item[] = [
  // @1595289600.5
  { name: "timestamp", form: ["@", ANY_NUMBER], read: clock.readTimestamp },

  // Beyond GNU's grammar, and ahead of the dates that they look like: 20240305+01 -2 days, 20 Jul 12:00
  { name: "basicDate", form: ["number"], digits: 8, before: ["signed", "signed", "unit"], read: readNumber },
  { name: "date",      form: ["number", "month"],   before: ["number", ":"],              read: readDateBeforeTime },

  // 2020-07-20, 7/20/2020, 7/20, 20 Jul 2020, 20-jul-2020, 20 Jul, jul-20-2020, "Jul 20, 2020", Jul 20
  { name: "isoDate",  form: ["number", "signed", "signed"],           read: dateIn("y", "-m", "-d") },
  { name: "date",     form: ["number", "/", "number", "/", "number"], read: readSlashes },
  { name: "date",     form: ["number", "/", "number"],                read: dateIn("m", "d") },
  { name: "mailDate", form: ["number", "month", "number"],            read: dateIn("d", "m", "y") },
  { name: "date",     form: ["number", "month", "signed"],            read: dateIn("d", "m", "y") },
  { name: "date",     form: ["number", "month"],                      read: dateIn("d", "m") },
  { name: "date",     form: ["month", "signed", "signed"],            read: dateIn("m", "-d", "y") },
  { name: "date",     form: ["month", "number", ",", "number"],       read: dateIn("m", "d", "y") },
  { name: "date",     form: ["month", "number"],                      read: dateIn("m", "d") },

  // T20:02:00.5, T20:02 and the T20 of T20-05, after a date
  { name: "isoTime", after: ["isoDate", "basicDate"], form: ["T", "number", ":", "number", ":", SECONDS], read: clock.readTime },
  { name: "isoTime", after: ["isoDate", "basicDate"], form: ["T", "number", ":", "number"],               read: clock.readTime },
  { name: "isoTime", after: ["isoDate"],              form: ["T", "number"], before: ["signed"],          read: clock.readTime },
  { name: "isoTime", after: ["isoDate"],              form: ["T"],                                        read: refuseLoneT },

  // 20:02:00.5, 20:02, then pm or an offset. Even in "12:00 -3 days", the signed number is the offset.
  { name: "time",     form: ["number", ":", "number", ":", SECONDS], read: clock.readTime },
  { name: "time",     form: ["number", ":", "number"],               read: clock.readTime },
  { name: "hour",     form: ["number"], before: ["meridian"],        read: clock.readTime },
  { name: "meridian", form: ["meridian"], after: ["time", "hour"],   read: clock.readMeridian },
  ...offsets("offset", ["time", "isoTime", "hour"], clock.readOffset),

  // third monday, 3 monday, "Monday,", Monday
  { name: "weekday", form: [["ordinal", "number"], "weekday"], read: readWeekday },
  { name: "weekday", form: ["weekday", ","],                   read: readWeekday },
  { name: "weekday", form: ["weekday"],                        read: readWeekday },

  // -2 days, 1.5 seconds, next year, week; then ago or hence; tomorrow
  { name: "signedCount", form: ["signed", "unit"], after: ["zone", "T", "number", "basicDate"], read: readCount },
  { name: "count",       form: [[...ANY_NUMBER, "ordinal"], "unit"],    read: readCount },
  { name: "count",       form: ["unit"],                                read: readCount },
  { name: "direction",   form: ["direction"], after: ["count"],         read: readDirection },
  { name: "direction",   form: ["direction"], after: ["signedCount"],   read: readLateDirection },
  { name: "nearDay",     form: ["nearDay"],                             read: readNearDay },

  // UTC, PDT, the local zone's own names; then DST, or an offset to add
  { name: "zone",       form: ["zone"],                              read: clock.readZone },
  { name: "summerZone", form: ["summerZone"],                        read: clock.readZone },
  { name: "localZone",  form: ["localZone"],                         read: clock.readZone },
  { name: "T",          form: ["T"],                                 read: clock.readZone },
  { name: "correction", form: ["dst"], after: ["zone", "localZone"], read: clock.readDst },
  ...offsets("correction", ["zone"], clock.addOffset),

  // 20200720, the 12 of "12 -1 day", the 12 of "12 -05", 1440
  { name: "basicDate", form: ["number"], digits: 8,                  read: readNumber },
  { name: "number",    form: ["number"], before: ["signed", "unit"], read: readNumber },
  { name: "hour",      form: ["number"], before: ["signed"],         read: clock.readTime },
  { name: "number",    form: ["number"],                             read: readNumber },

  // Beyond GNU's grammar: 2024-03-05 +01:00, and 8:02 PM -03
  ...offsets("offset", ["isoDate", "basicDate"], clock.readOffsetOfDate),
  { name: "offset", form: ["signed"], after: ["meridian"], read: clock.readOffsetOfMeridian },
];
