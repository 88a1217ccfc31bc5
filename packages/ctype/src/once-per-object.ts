/** Runs `compute` once for each object, and keeps the result no longer than the object. */
export function oncePerObject<Key extends object, T>(compute: (key: Key) => T): (key: Key) => T {
  const results = new WeakMap<Key, T>();
  return (key) => results.get(key) ?? results.set(key, compute(key)).get(key)!;
}
