import { posixZone } from "./posix-zone.ts";
import { check, readTzif } from "./tzif.ts";
import type { Zone } from "./zone.ts";

/** How many of the ascending times have come. */
function countPast(times: readonly number[], seconds: number): number {
  let low = 0;
  for (let high = times.length; low < high;) {
    const middle = (low + high) >> 1;
    if (times[middle]! <= seconds) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The zone that a TZif file describes. Throws if the file is damaged. */
export function tzifZone(file: Buffer): Zone {
  const { changes, types, leaps, corrections, footer } = readTzif(file);
  const zones = types.map(({ offset, isDaylight, abbreviation }): Zone => ({
    offsetAt: () => offset,
    abbreviationAt: () => abbreviation,
    isDaylightAt: () => isDaylight,
  }));
  if (footer) zones[changes.length] = check(posixZone(footer));
  const at = (seconds: number): Zone => zones[countPast(changes, seconds)]!;
  const leapsAt = (seconds: number): number => corrections[countPast(leaps, seconds) - 1] ?? 0;
  return {
    offsetAt: (seconds) => at(seconds).offsetAt(seconds) - leapsAt(seconds),
    abbreviationAt: (seconds, offset) => at(seconds).abbreviationAt(seconds, offset),
    isDaylightAt: (seconds) => !!at(seconds).isDaylightAt?.(seconds),
    leapsAt: leaps.length ? leapsAt : undefined,
  };
}
