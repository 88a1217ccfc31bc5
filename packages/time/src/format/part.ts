import type { Moment } from "../instant.ts";

/** Prints a moment, or a part of it. */
export type Printer = (moment: Moment) => string;

/**
 * All that a text depends on: nothing, the date, the minute of the day, the second of the minute, the offset, or the
 * last two with the zone's abbreviation.
 */
export type Grain = "none" | "day" | "minute" | "second" | "offset" | "zone";

/** A stretch of a format. */
export interface Part {
  readonly print: Printer;
  /** It has none if its text depends on more than one of them, or on the instant. */
  readonly grain?: Grain;
}

/** Prints the parts one by one. */
export function printParts(parts: readonly Part[], moment: Moment): string {
  let text = "";
  for (const part of parts) text += part.print(moment);
  return text;
}
