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
  readonly footer: string | undefined;
}

/** 26 hours, the bound that the standard sets. */
const MOST_OFFSET = 93_600;

/** Throws unless the file is as it should be. The caller, who knows its name, words the error. */
export function check<T>(value: T): NonNullable<T> {
  if (!value) throw new RangeError();
  return value;
}

/**
 * Reads a TZif file of any version, and throws if it is damaged.
 *
 * @see https://www.rfc-editor.org/rfc/rfc9636
 */
export function readTzif(file: Buffer): Tzif {
  const text = file.toString("latin1");
  let at = 0;
  const next = (size: number): number =>
    size > 4 ? next(4) * 2 ** 32 + (next(4) >>> 0) : file.readIntBE((at += size) - size, size);
  const list = <T>(length: number, read: () => T): T[] => Array.from({ length }, read);

  function readBlock(timeSize: number): Tzif {
    check(text.startsWith("TZif", at));
    at += 20;
    const [utFlags, standardFlags, leapCount, changeCount, typeCount, letters] = list(6, () => next(4) >>> 0);
    const changes = list(changeCount!, () => next(timeSize));
    const numbers = list(changeCount!, () => next(1) & 255);
    const names = at + 6 * typeCount!;
    const types = list(typeCount!, () => ({
      offset: next(4),
      isDaylight: next(1) > 0,
      abbreviation: check(/^(.{0,255}?)\0/.exec(text.slice(names + (next(1) & 255), names + letters!)))[1]!,
    }));
    at += letters!;
    const leaps: number[] = [];
    const corrections = list(leapCount!, () => (leaps.push(next(timeSize)), next(4)));
    at += utFlags! + standardFlags!;
    check(at <= text.length && changes.every((time, i) => !(time < changes[i - 1]!)));
    check(types.every(({ offset }) => Math.abs(offset) < MOST_OFFSET));
    const footer = timeSize > 4 ? check(/^\n(.*)\n/.exec(text.slice(at)))[1] : "";
    return { changes, types: [0, ...numbers].map((i) => check(types[i])), leaps, corrections, footer };
  }

  // From version 2 on, the data follows again with times of 64 bits.
  const first = readBlock(4);
  return file[4] ? readBlock(8) : first;
}
