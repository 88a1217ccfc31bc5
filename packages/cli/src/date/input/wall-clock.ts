import { localtime, mktime, type Tm } from "@loc/time";

/** What a clock and a calendar show. */
export type Wall = Pick<Tm, (typeof FIELDS)[number]>;

/** A time, and what a clock shows then. */
export interface Reading {
  readonly time: number;
  readonly shown: Tm;
}

const FIELDS = ["tm_year", "tm_mon", "tm_mday", "tm_hour", "tm_min", "tm_sec"] as const;

/** Only the fields of a `Wall`. */
export function wallOf({ tm_year, tm_mon, tm_mday, tm_hour, tm_min, tm_sec }: Wall): Wall {
  return { tm_year, tm_mon, tm_mday, tm_hour, tm_min, tm_sec };
}

/** Whether two clocks show the same. */
export function isSameWall(a: Wall, b: Wall): boolean {
  return FIELDS.every((field) => a[field] === b[field]);
}

/** Carries over the fields that are out of range, so 32 January becomes 1 February. */
export function normalize(wall: Wall): Tm {
  return localtime(mktime(wallOf(wall), "UTC"), "UTC");
}

/** A zone's clock. Times are milliseconds since 1970. */
export class WallClock {
  readonly #timeZone: string | undefined;
  /** The offset at the time found last. Of a repeated time, glibc's `mktime` takes the one that this leads to. */
  #lastOffset = 0;

  constructor(timeZone: string | undefined) {
    this.#timeZone = timeZone;
  }

  /** What it shows at a time. */
  at(time: number): Tm {
    return localtime(time, this.#timeZone);
  }

  /** When a clock with this offset shows `wall`. The zone says only whether leap seconds count. */
  findAtOffset({ tm_year, tm_mon, tm_mday, tm_hour, tm_min, tm_sec }: Wall, tm_gmtoff: number): number {
    return mktime({ tm_year, tm_mon, tm_mday, tm_hour, tm_min, tm_sec, tm_gmtoff }, this.#timeZone).getTime();
  }

  /** When it shows `wall`, in daylight saving time if `isdst` is 1, in standard time if 0, and in either if -1. */
  find(wall: Wall, isdst: number): Reading {
    const guess = this.#read(this.findAtOffset(wall, this.#lastOffset));
    const { tm_gmtoff } = guess.shown;
    const likely = tm_gmtoff === this.#lastOffset ? guess : this.#read(this.findAtOffset(wall, tm_gmtoff));
    const fits = likely.shown.tm_gmtoff === tm_gmtoff && (isdst < 0 || likely.shown.tm_isdst === isdst);
    const found = fits
      ? likely
      : this.#read(mktime({ ...wallOf(wall), tm_isdst: isdst }, this.#timeZone).getTime());
    this.#lastOffset = found.shown.tm_gmtoff;
    return found;
  }

  #read(time: number): Reading {
    return { time, shown: this.at(time) };
  }
}
