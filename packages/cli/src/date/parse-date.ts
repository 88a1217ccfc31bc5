import { LocaleError, quote } from "@loc/core";
import { gmtime, localtime, mktime } from "@loc/time";
import { messageOf } from "../report.ts";
import { type DateText, readDate, type Wall } from "./read-date.ts";

const SECONDS = /^@\s*([-+]?)(\d+)(?:[.,](\d+))?$/;
const LONGEST_DATE = 1000;
const FORMS =
  '2024-03-05, 2024-03-05T14:30+01:00, "Tue, 5 Mar 2024 14:30 +0100", @1709645400, yesterday or "3 days ago"';
const FIELDS = ["tm_year", "tm_mon", "tm_mday", "tm_hour", "tm_min", "tm_sec"] as const;

/** Nanoseconds since 1970. A fraction past the ninth digit is dropped. */
function nanosecondsOf(milliseconds: number, fraction = ""): bigint {
  // This throws outside the range of a Date.
  localtime(milliseconds, "UTC");
  return BigInt(milliseconds) * 1_000_000n + BigInt(fraction.slice(0, 9).padEnd(9, "0"));
}

function shows(time: number, wall: Wall, zone: string | undefined): boolean {
  const shown = localtime(time, zone);
  return FIELDS.every((field) => shown[field] === wall[field]);
}

function parseSeconds([, sign, seconds, fraction = ""]: string[]): bigint {
  const size = nanosecondsOf(Number(seconds) * 1000, fraction);
  // What is dropped makes a time earlier, before 1970 too.
  return sign === "-" ? -size - BigInt(/[1-9]/.test(fraction.slice(9))) : size;
}

/** Reads the texts of `-d` and `-f`. */
export class DateParser {
  readonly #timeZone: string | undefined;
  readonly #warn: (message: string) => void;
  /** The zone's offset at the date before, in milliseconds. Of a repeated time, GNU date takes the one that has it. */
  #offset = 0;

  /** The zone is for times without an offset. It must be a valid one. */
  constructor(timeZone: string | undefined, warn: (message: string) => void) {
    this.#timeZone = timeZone;
    this.#warn = warn;
  }

  /** The nanoseconds since 1970 that a text stands for. */
  parse(text: string): bigint {
    try {
      if (text.length > LONGEST_DATE) throw new Error(`it is over ${LONGEST_DATE} characters long`);
      const seconds = SECONDS.exec(text.trim());
      return seconds ? parseSeconds(seconds) : this.#timeOf(this.#read(text));
    } catch (cause) {
      // All that is left for the library to refuse is a number that is too great.
      const reason = cause instanceof LocaleError ? "it is too far from 1970" : messageOf(cause);
      throw new Error(`Invalid date ${quote(text)}: ${reason}.`, { cause });
    }
  }

  #read(text: string): DateText {
    if (!text.trim()) throw new Error("it is empty");
    const date = readDate(text.trim());
    if (!date) throw new Error(`write it like ${FORMS}`);
    if (date.offsetLikeCount)
      this.#warn(
        `As in GNU date, the number after the time in ${quote(text)} is the offset ${date.offset}, and the ` +
          'count is 1. For a count, leave out the sign, as in "2 days" or "2 days ago".',
      );
    return date;
  }

  /** The milliseconds at which a zone's clock shows `wall`, if it ever does. */
  #find(wall: Wall, zone: string | undefined): number | undefined {
    const utc = mktime(wall, "UTC").getTime();
    const likely = utc - localtime(utc - this.#offset, zone).tm_gmtoff * 1000;
    const isLikely = shows(likely, wall, zone);
    const time = isLikely ? likely : mktime(wall, zone).getTime();
    if (!isLikely && !shows(time, wall, zone)) return undefined;
    if (zone === this.#timeZone) this.#offset = utc - time;
    return time;
  }

  /** The time before any shift. */
  #start({ wall, offset, abbreviation }: DateText): number {
    if (!wall) return Date.now();
    const time = this.#find(wall, offset ?? this.#timeZone);
    if (time === undefined)
      throw new Error(
        shows(mktime(wall, "UTC").getTime(), wall, "UTC")
          ? "the clocks skipped it"
          : "there is no such day or time",
      );
    // In Shanghai, CST may be mail's or the place's own.
    const here = abbreviation && localtime(time, this.#timeZone);
    if (here && here.tm_zone === abbreviation && here.tm_gmtoff !== Number(offset) * 3600)
      throw new Error(`${abbreviation} is ${offset}00 in mail, but not in this zone. Give an offset`);
    return time;
  }

  #timeOf(date: DateText): bigint {
    const { months, days, seconds } = date.shift;
    const zone = date.offset ?? this.#timeZone;
    let time = this.#start(date);
    if (months || days) {
      const tm = localtime(time, zone);
      tm.tm_mon += months;
      tm.tm_mday += days;
      // From a date, GNU date keeps the time of day. From the present, it keeps `tm_isdst`, even out of season.
      if (date.wall) {
        const wall = { ...gmtime(mktime({ ...tm, tm_isdst: -1 }, "UTC")), tm_isdst: -1 };
        time = this.#find(wall, zone) ?? mktime(wall, zone).getTime();
      } else time = mktime(tm, zone).getTime() + (time % 1000);
    }
    return nanosecondsOf(time + seconds * 1000, date.fraction);
  }
}
