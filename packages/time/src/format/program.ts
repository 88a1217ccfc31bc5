import type { Moment } from "../moment.ts";
import { type FieldName, type Part, printParts } from "./part.ts";

/** How many values each field has in a moment that `fitsTables`. An offset counts in quarters of an hour. */
const RANGES = { sec: 60, min: 60, hour: 24, mday: 32, mon: 12, year: 256, wday: 7, yday: 366, gmtoff: 256 };
const LARGEST_TABLE = 8192;
const LONGEST_KEPT_TEXT = 64;
/** The entries of all formats' tables together. Past this, all are dropped, and formats in use make new ones. */
const MOST_ENTRIES = 2 ** 19;
/** A format gets its tables once it has been used so often. */
export const WARM_UP = 200;

/** Neighbouring parts, and their finished text for each combination of their fields that has come up. */
interface Segment extends Record<FieldName, number> {
  readonly parts: Part[];
  /** The size of its table. Each field's member is that field's weight in the table's index. */
  size: number;
  texts?: (string | undefined)[];
}

function emptySegment(): Segment {
  const weights = Object.fromEntries(Object.keys(RANGES).map((field) => [field, 0]));
  return { ...(weights as typeof RANGES), parts: [], size: 1, texts: undefined };
}

/** The size of a segment's table once it has taken a part in. */
function sizeWith(segment: Segment, { fields }: Part): number {
  return (
    fields?.reduce((size, field) => size * (segment[field] ? 1 : RANGES[field]), segment.size) ?? Infinity
  );
}

function toSegments(parts: readonly Part[]): Segment[] {
  const segments: Segment[] = [];
  for (const part of parts) {
    let last = segments.at(-1);
    // Plain text joins any segment.
    if (!last || (part.fields?.length !== 0 && sizeWith(last, part) > LARGEST_TABLE))
      segments.push((last = emptySegment()));
    last.parts.push(part);
    if (!part.fields) last.size = Infinity;
    for (const field of part.fields ?? []) {
      if (!last[field]) [last[field], last.size] = [last.size, last.size * RANGES[field]];
    }
  }
  return segments;
}

/** A given `Tm` may hold anything, and is marked by its `tm_isdst`. */
function fitsTables({ tm_year, tm_gmtoff, tm_isdst }: Moment): boolean {
  return tm_isdst === undefined && tm_year >= 0 && tm_year < RANGES.year && tm_gmtoff % 900 === 0;
}

let warmPrograms: Program[] = [];
let entries = 0;

/**
 * A compiled format. Most of the cost of printing is in joining strings, so a format in heavy use looks whole
 * stretches up: `%A, %d %B %Y %H:%M:%S` is three of them, whatever the flags and the locale.
 */
export class Program {
  readonly #parts: readonly Part[];
  #segments: Segment[] | undefined;
  #uses = 0;

  constructor(parts: readonly Part[]) {
    this.#parts = parts;
  }

  #warmUp(): void {
    if (entries >= MOST_ENTRIES) {
      for (const program of warmPrograms) [program.#segments, program.#uses] = [undefined, 0];
      [warmPrograms, entries] = [[], 0];
    }
    warmPrograms.push(this);
    // The list keeps a program alive, so its parts count too.
    entries += 64 * (this.#parts.length + 1);
    for (const segment of (this.#segments = toSegments(this.#parts))) {
      if (segment.size > LARGEST_TABLE || entries >= MOST_ENTRIES) continue;
      segment.texts = new Array(segment.size);
      entries += segment.size;
    }
  }

  /** Prints a moment. */
  run(moment: Moment): string {
    const segments = this.#segments;
    if (!segments || !fitsTables(moment)) {
      if (++this.#uses === WARM_UP) this.#warmUp();
      return printParts(this.#parts, moment);
    }
    const { tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday, tm_yday } = moment;
    const quarters = ((moment.tm_gmtoff / 900) | 0) + RANGES.gmtoff / 2;
    let result = "";
    for (const segment of segments) {
      const { texts, parts, sec, min, hour, mday, mon, year, wday, yday, gmtoff } = segment;
      const time = tm_sec * sec + tm_min * min + tm_hour * hour + quarters * gmtoff;
      const index = time + tm_mday * mday + tm_mon * mon + tm_year * year + tm_wday * wday + tm_yday * yday;
      result += texts ? (texts[index] ?? keepText(texts, index, parts, moment)) : printParts(parts, moment);
    }
    return result;
  }
}

function keepText(texts: (string | undefined)[], index: number, parts: Part[], moment: Moment): string {
  // `join` makes one flat string, where `+` would leave a tree to be walked at every use.
  const text = parts.map((part) => part.print(moment)).join("");
  if (text.length <= LONGEST_KEPT_TEXT) texts[index] = text;
  return text;
}
