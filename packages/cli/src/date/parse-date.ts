import { LocaleError, quote } from "@loc/core";
import { InvalidDate } from "./input/invalid-date.ts";
import { readItems } from "./input/read-items.ts";
import { resolve } from "./input/resolve.ts";
import { WallClock } from "./input/wall-clock.ts";
import { localNamesAt } from "./input/zone-names.ts";

const LONGEST_DATE = 1000;
/** The limit of a `Date`, in nanoseconds either side of 1970. */
const MOST_TIME = 8_640_000_000_000_000_000_000n;
const TOO_FAR = "it is too far from 1970";

/** Within the quotes, a backslash escapes a quote or a backslash. `TZ` cannot hold a NUL or a stray byte. */
const ZONE_PREFIX = /^\s*TZ="((?:[^"\\\0\ud800-\udfff]|\\["\\])*)"/u;

/** Runs `read` with `TZ` set, so that the value means what it means there, a file's name too. */
function withZoneVariable<T>(value: string, read: () => T): T {
  const { TZ } = process.env;
  process.env.TZ = value;
  try {
    return read();
  } finally {
    if (TZ === undefined) delete process.env.TZ;
    else process.env.TZ = TZ;
  }
}

/** Throws if the process's zone cannot be found. */
function checkedProcessClock(): WallClock {
  const clock = new WallClock(undefined);
  try {
    clock.at(0);
  } catch (cause) {
    throw cause instanceof LocaleError ? new InvalidDate(cause.message.replace(/\.$/, "")) : cause;
  }
  return clock;
}

/** Reads the texts of `-d` and `-f`, as GNU date does. */
export class DateParser {
  readonly #clock: WallClock;
  readonly #warn: (message: string) => void;

  /** The zone is for dates that name none. It must be a valid one. */
  constructor(timeZone: string | undefined, warn: (message: string) => void) {
    this.#clock = new WallClock(timeZone);
    this.#warn = warn;
  }

  /** The nanoseconds since 1970 that a text stands for. `now` is the present, in milliseconds. */
  parse(text: string, now: number = Date.now()): bigint {
    try {
      if (text.length > LONGEST_DATE) throw new InvalidDate(`it is over ${LONGEST_DATE} characters long`);
      const [prefix, zone] = ZONE_PREFIX.exec(text) ?? [];
      if (prefix === undefined) return this.#read(text, this.#clock, now);
      const read = (): bigint => this.#read(text.slice(prefix.length), checkedProcessClock(), now);
      return withZoneVariable(zone!.replace(/\\(.)/g, "$1"), read);
    } catch (cause) {
      if (!(cause instanceof InvalidDate || cause instanceof LocaleError)) throw cause;
      // All that is left for the library to refuse is a number that is too great.
      const reason = cause instanceof InvalidDate ? cause.message : TOO_FAR;
      throw new Error(`Invalid date ${quote(text)}: ${reason}.`, { cause });
    }
  }

  #read(text: string, clock: WallClock, now: number): bigint {
    const parts = readItems(text, () => localNamesAt(clock, now));
    const time = resolve(parts, clock, now);
    if (time > MOST_TIME || time < -MOST_TIME) throw new InvalidDate(TOO_FAR);
    for (const doubt of parts.doubts) this.#warn(`In ${quote(text)}, ${doubt}.`);
    return time;
  }
}
