import { ABBREVIATIONS } from "../generated/abbreviations.ts";
import { cacheOffsets } from "./offset-cache.ts";
import { readLabels } from "./zone-table.ts";
import { numericAbbreviation, parseOffset, type Zone } from "./zone.ts";

/** The limit of a `Date`, in milliseconds either side of 1970. */
export const MAX_TIME = 8.64e15;

/** tzdata's names of three letters. */
const SHORT_NAMES = [
  "cet",
  "eet",
  "est",
  "gmt",
  "hst",
  "met",
  "mst",
  "prc",
  "roc",
  "rok",
  "uct",
  "utc",
  "wet",
];
/** Offsets that were chosen are multiples of this. */
const QUARTER_HOUR = 900;

/** The name of the host's zone, if the engine could find it out. */
export function engineZone(): string {
  return globalThis.Intl?.DateTimeFormat().resolvedOptions().timeZone ?? "";
}

/** Prints a zone's offset. `undefined` for an unknown zone, and where `Intl` is missing or cannot print one. */
export function offsetFormat(timeZone: string): Intl.DateTimeFormat | undefined {
  try {
    const intl = new Intl.DateTimeFormat("en-US", {
      timeZone,
      timeZoneName: "longOffset",
      weekday: "narrow",
    });
    return intl.format(0).includes("GMT") ? intl : undefined;
  } catch {
    return undefined;
  }
}

/** A zone of tzdata by its name in lower case, if `Intl` knows it. */
export function ianaZone(id: string): Zone | undefined {
  // Some engines accept Java's names too, which are not what people mean by them: BST is Bangladesh's time.
  if (/^[a-z]{3}$/.test(id) && !SHORT_NAMES.includes(id)) return undefined;
  const intl = offsetFormat(id);
  if (!intl) return undefined;
  const offsetAt = cacheOffsets((seconds) =>
    parseOffset(intl.format(Math.max(-MAX_TIME, Math.min(seconds * 1000, MAX_TIME)))),
  );
  let labelAt: ReturnType<typeof readLabels> | undefined;
  return {
    id,
    offsetAt,
    abbreviationAt(seconds, offset) {
      labelAt ??= readLabels(ABBREVIATIONS, id);
      const label = labelAt(seconds, offset);
      if (label) return label;
      // A place keeps its local mean time until it first changes its offset.
      const isMeanTime = seconds < 0 && offset % QUARTER_HOUR !== 0 && offset === offsetAt(-MAX_TIME / 1000);
      return isMeanTime ? "LMT" : numericAbbreviation(offset);
    },
  };
}
