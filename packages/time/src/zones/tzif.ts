import type { TimeType } from "./zone.ts";

/** The contents of a TZif file. Times ascend. */
export interface Tzif {
  /** When the clock is set. */
  readonly changes: readonly number[];
  /** The type before the first change, then the one after each. */
  readonly types: readonly TimeType[];
  /** When a leap second falls. Only the zones under `right/` have any. */
  readonly leaps: readonly number[];
  /** Their sum after each. */
  readonly corrections: readonly number[];
  /** The POSIX rule that holds from the last change on, or nothing. */
  readonly footer: string;
}

/** Where each table of a data block starts, in bytes from the start of the file, and how many entries it has. */
interface Layout {
  readonly timeSize: number;
  readonly changes: Table;
  readonly typeNumbers: Table;
  readonly types: Table;
  readonly letters: Table;
  readonly leaps: Table;
  readonly end: number;
}

interface Table {
  readonly start: number;
  readonly count: number;
  readonly entrySize: number;
}

/** The bytes of a header, with which every file begins. */
export const HEADER_SIZE = 44;

// The offsets of a header's fields.
const VERSION = 4;
const UT_FLAG_COUNT = 20;
const STANDARD_FLAG_COUNT = 24;
const LEAP_COUNT = 28;
const CHANGE_COUNT = 32;
const TYPE_COUNT = 36;
const LETTER_COUNT = 40;

// A type is its offset from UTC in four bytes, and then these.
const IS_DAYLIGHT = 4;
const FIRST_LETTER = 5;
const TYPE_SIZE = 6;

const CORRECTION_SIZE = 4;
/** A change names its type in one byte. */
const MOST_TYPES = 256;
/** 26 hours, the bound that the standard sets. */
const MOST_OFFSET = 93_600;
const ABBREVIATION = /^(.{0,255}?)\0/;

/** Throws unless the file is as it should be. The caller, who knows its name, words the error. */
export function check<T>(value: T): NonNullable<T> {
  if (!value) throw new RangeError();
  return value;
}

/** Reads a header, and checks that the file has all that it claims, before any memory is spent on that. */
function readLayout(file: Buffer, header: number, timeSize: number): Layout {
  check(file.toString("latin1", header, header + VERSION) === "TZif");
  let end = header + HEADER_SIZE;
  function nextTable(countField: number, entrySize: number): Table {
    const table = { start: end, count: file.readUInt32BE(header + countField), entrySize };
    end += table.count * entrySize;
    return table;
  }
  const changes = nextTable(CHANGE_COUNT, timeSize);
  const typeNumbers = nextTable(CHANGE_COUNT, 1);
  const types = nextTable(TYPE_COUNT, TYPE_SIZE);
  const letters = nextTable(LETTER_COUNT, 1);
  const leaps = nextTable(LEAP_COUNT, timeSize + CORRECTION_SIZE);
  nextTable(STANDARD_FLAG_COUNT, 1);
  nextTable(UT_FLAG_COUNT, 1);
  check(end <= file.length && types.count <= MOST_TYPES);
  return { timeSize, changes, typeNumbers, types, letters, leaps, end };
}

function readTable<T>({ start, count, entrySize }: Table, read: (at: number) => T): T[] {
  return Array.from({ length: count }, (_, i) => read(start + i * entrySize));
}

function readTimes(file: Buffer, table: Table, timeSize: number): number[] {
  const times = readTable(table, (at) =>
    timeSize === 4 ? file.readInt32BE(at) : Number(file.readBigInt64BE(at)),
  );
  check(times.every((time, i) => i === 0 || time >= times[i - 1]!));
  return times;
}

function readTypes(file: Buffer, { types, letters }: Layout): TimeType[] {
  const names = file.toString("latin1", letters.start, letters.start + letters.count);
  return readTable(types, (at) => {
    const offset = file.readInt32BE(at);
    check(Math.abs(offset) < MOST_OFFSET);
    const abbreviation = check(ABBREVIATION.exec(names.slice(file[at + FIRST_LETTER])))[1]!;
    return { offset, isDaylight: file[at + IS_DAYLIGHT] !== 0, abbreviation };
  });
}

/**
 * Reads a TZif file of any version, and throws if it is damaged.
 *
 * @see https://www.rfc-editor.org/rfc/rfc9636
 */
export function readTzif(file: Buffer): Tzif {
  // From version 2 on, the data follows again with times of 8 bytes, and then the footer.
  const isVersionOne = file[VERSION] === 0;
  const first = readLayout(file, 0, 4);
  const layout = isVersionOne ? first : readLayout(file, first.end, 8);
  const types = readTypes(file, layout);
  const typeNumbers = readTable(layout.typeNumbers, (at) => file[at]!);
  return {
    changes: readTimes(file, layout.changes, layout.timeSize),
    types: [0, ...typeNumbers].map((number) => check(types[number])),
    leaps: readTimes(file, layout.leaps, layout.timeSize),
    corrections: readTable(layout.leaps, (at) => file.readInt32BE(at + layout.timeSize)),
    footer: isVersionOne ? "" : check(/^\n(.*)\n/.exec(file.toString("latin1", layout.end)))[1]!,
  };
}
