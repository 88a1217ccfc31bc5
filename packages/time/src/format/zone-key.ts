/** So many keys, times the seconds of a minute, fit a `TextTable`. */
const MOST_KEYS = 2048;

const keys = new Map<string, { readonly offset: number; readonly key: number }[]>();
let count = 0;

/** A small number for each abbreviation with its offset, or -1 once there have been too many. */
export function zoneKey(abbreviation: string, offset: number): number {
  const known = keys.get(abbreviation) ?? [];
  for (const entry of known) if (entry.offset === offset) return entry.key;
  if (count >= MOST_KEYS) return -1;
  keys.set(abbreviation, [...known, { offset, key: count }]);
  return count++;
}
