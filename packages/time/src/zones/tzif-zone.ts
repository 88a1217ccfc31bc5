import { posixZone } from "./posix-zone.ts";
import { check, readTzif } from "./tzif.ts";
import { ruledZone, type TimeType, type Zone } from "./zone.ts";

/** About 24 days. So many periods reach from 1970 to 2106. */
const PERIOD = 2 ** 21;
const PERIODS = 2048;

/** How many of the ascending times have come. */
function countPast(times: readonly number[], seconds: number): number {
  let low = 0;
  let high = times.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (times[middle]! <= seconds) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The zone that a TZif file describes. Throws if the file is damaged. */
export function tzifZone(file: Buffer): Zone {
  const { changes, types, leaps, corrections, footer } = readTzif(file);
  const rule = footer ? check(posixZone(footer)).typeAt : undefined;
  // The changes before each period are counted once, which spares a search at each call.
  const counts = new Int32Array(PERIODS);
  function typeAt(seconds: number): TimeType {
    const period = Math.floor(seconds / PERIOD);
    let count = (counts[period] ||= countPast(changes, period * PERIOD));
    for (; count < changes.length; count++) if (seconds < changes[count]!) return types[count]!;
    return rule?.(seconds) ?? types[count]!;
  }
  const leapsAt = (seconds: number): number => corrections[countPast(leaps, seconds) - 1] ?? 0;
  return ruledZone(typeAt, leaps.length ? leapsAt : undefined);
}
