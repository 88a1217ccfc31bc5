import type { Moment } from "../moment.ts";

/** Prints a moment, or a part of it. */
export type Printer = (moment: Moment) => string;

/** A field of a moment that has few values. */
export type FieldName = "sec" | "min" | "hour" | "mday" | "mon" | "year" | "wday" | "yday" | "gmtoff";

/** One conversion of a format, or a stretch of plain text. */
export interface Part {
  readonly print: Printer;
  /** The fields that decide its text. It has no list if anything else has a say. */
  readonly fields?: readonly FieldName[];
}

/** Prints the parts one by one. */
export function printParts(parts: readonly Part[], moment: Moment): string {
  let text = "";
  for (const part of parts) text += part.print(moment);
  return text;
}
