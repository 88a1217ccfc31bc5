import { posixZone } from "./posix-zone.ts";
import { check, readTzif } from "./tzif.ts";
import { ruledZone, type Zone } from "./zone.ts";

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
  const rule = footer ? check(posixZone(footer)).typeAt : undefined;
  // The changes before each period of 24 days up to 2106 are counted once, which spares a search at each call.
  const counts = new Int32Array(2048);
  return ruledZone(
    (seconds) => {
      const period = Math.floor(seconds / 2 ** 21);
      let count = (counts[period] ||= countPast(changes, period * 2 ** 21));
      for (; count < changes.length; count++) if (seconds < changes[count]!) return types[count]!;
      return rule?.(seconds) ?? types[count]!;
    },
    leaps.length ? (seconds) => corrections[countPast(leaps, seconds) - 1] ?? 0 : undefined,
  );
}
