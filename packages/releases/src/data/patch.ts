import type { Steps } from "@loc/ctype";
import { combineSteps, ZERO } from "../steps.ts";

/**
 * What turns one value into another, as JSON. An object patches the members of an object, the entries of a `Map` or
 * the result of a function, and its `null` removes one. Any other JSON replaces the value.
 */
export type Patch = null | string | number | readonly unknown[] | { readonly [member: string]: Patch };

/** The only member of a patch of `Steps`. It lists steps to add: each one's distance from the last, and its value. */
export const ADD_STEPS = "";

function readSteps(list: readonly number[]): Steps {
  let start = 0;
  return {
    starts: Int32Array.from(list.filter((_, i) => i % 2 === 0).map((distance) => (start += distance))),
    values: Int32Array.from(list.filter((_, i) => i % 2 === 1)),
  };
}

/** Makes a patched copy of a value. It shares all that the patch leaves alone. */
export function applyPatch(value: unknown, patch: Patch): unknown {
  if (typeof patch !== "object" || Array.isArray(patch)) return Object.freeze(patch);
  const members = patch as Readonly<Record<string, Patch>>;
  const steps = members[ADD_STEPS] as number[] | undefined;
  if (steps) return combineSteps((value as Steps | undefined) ?? ZERO, readSteps(steps), (a, b) => a + b);
  if (typeof value === "function") {
    let result: unknown;
    return () => (result ??= applyPatch(value(), patch));
  }
  const entries = new Map<string, unknown>(value instanceof Map ? value : Object.entries(value ?? {}));
  for (const [key, member] of Object.entries(members)) {
    if (member === null) entries.delete(key);
    else entries.set(key, applyPatch(entries.get(key), member));
  }
  return value instanceof Map ? entries : Object.freeze(Object.fromEntries(entries));
}
