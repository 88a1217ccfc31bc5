const LONGEST_KEPT_KEY = 1024;

/**
 * Remembers `compute`'s results for keys that may come from a request. At most `capacity` short keys are kept,
 * and neither a throw nor `undefined` is.
 */
export function memoize<T>(compute: (key: string) => T, capacity = 256): (key: string) => T {
  const results = new Map<string, T>();
  let lastKey: string | undefined;
  let last: T | undefined;
  return (key) => {
    if (key === lastKey && last !== undefined) return last;
    let result = results.get(key);
    if (result === undefined) {
      result = compute(key);
      if (result === undefined || key.length > LONGEST_KEPT_KEY) return result;
      if (results.size >= capacity) results.clear();
      results.set(key, result);
    }
    lastKey = key;
    last = result;
    return result;
  };
}

/** Remembers `compute`'s result for each object, for as long as the object lives. */
export function memoizeWeakly<Key extends object, T>(compute: (key: Key) => T): (key: Key) => T {
  const results = new WeakMap<Key, T>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) {
      result = compute(key);
      results.set(key, result);
    }
    return result;
  };
}
