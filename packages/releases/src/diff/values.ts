import type { Finding } from "./difference.ts";

/** What a value holds, by key. A plugin's data may be of any kind. */
function membersOf(value: object): ReadonlyMap<unknown, unknown> {
  if (value instanceof Map) return value;
  if (value instanceof Set) return new Map(value.entries());
  if (value instanceof Date || value instanceof RegExp) return new Map([["", String(value.valueOf())]]);
  return new Map(Object.entries(value));
}

/** Whether two values hold the same. Functions are equal only to themselves. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  const [first, second] = [membersOf(a), membersOf(b)];
  return (
    first.size === second.size &&
    [...first].every(([key, value]) => second.has(key) && isEqual(value, second.get(key)))
  );
}

/** The members in which two objects differ. */
export function diffValues(from: object, to: object): Finding[] {
  const [before, after] = [new Map(Object.entries(from)), new Map(Object.entries(to))];
  return [...new Set([...before.keys(), ...after.keys()])]
    .map((keyword) => ({ keyword, from: before.get(keyword) ?? null, to: after.get(keyword) ?? null }))
    .filter(({ from, to }) => !isEqual(from, to));
}
