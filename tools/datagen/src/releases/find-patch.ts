import { isDeepStrictEqual } from "node:util";
import type { Steps } from "@loc/ctype";
import { ADD_STEPS, type Patch } from "@loc/releases/internal/data/patch";
import { combineSteps, ZERO } from "@loc/releases/internal/steps";

const isSteps = (value: object): value is Steps => "starts" in value;
const entriesOf = (value: unknown): Map<string, unknown> =>
  value instanceof Map ? value : new Map(Object.entries(value ?? {}));

/** The patch that turns one value into another, or `undefined` if they are equal. The inverse of `applyPatch`. */
export function findPatch(from: unknown, to: unknown): Patch | undefined {
  if (typeof to === "function") return findPatch((from as () => unknown)(), to());
  if (to === undefined) return from === undefined ? undefined : null;
  if (typeof to !== "object" || Array.isArray(to))
    return isDeepStrictEqual(from, to) ? undefined : (to as Patch);
  if (isSteps(to!)) {
    if (isDeepStrictEqual(from, to)) return undefined;
    const { starts, values } = combineSteps((from as Steps | undefined) ?? ZERO, to, (a, b) => b - a);
    return { [ADD_STEPS]: [...starts].flatMap((start, i) => [start - (starts[i - 1] ?? 0), values[i]]) };
  }
  const [before, after] = [entriesOf(from), entriesOf(to)];
  const members = [...new Set([...before.keys(), ...after.keys()])]
    .map((key) => [key, findPatch(before.get(key), after.get(key))] as const)
    .filter(([, patch]) => patch !== undefined);
  return members.length ? (Object.fromEntries(members) as Patch) : undefined;
}
