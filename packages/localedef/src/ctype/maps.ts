import type { Draft } from "./draft.ts";
import { StepList, type Steps } from "./steps.ts";

type Pairs = ReadonlyMap<number, number>;

const ASCII_UPPER: Pairs = new Map(Array.from({ length: 26 }, (_, i) => [0x61 + i, 0x41 + i]));
const END_OF_LATIN_1 = 0x100;

const ascending = (pairs: Pairs): [number, number][] => [...pairs].sort(([a], [b]) => a - b);

/** The default `tolower`. The highest character wins, and to glibc Latin-1's others are their own capitals. */
function reversed(upper: Pairs): Pairs {
  const own = Array.from({ length: END_OF_LATIN_1 }, (_, point) => [point, point] as const);
  return new Map(
    ascending(new Map([...own, ...upper])).flatMap(([from, to]) => (to ? [[to, from] as const] : [])),
  );
}

function differences(pairs: Pairs = new Map()): Steps {
  const steps = new StepList().add(0, 0);
  // glibc takes NUL for no mapping.
  for (const [from, to] of ascending(pairs)) steps.add(from, to && to - from).add(from + 1, 0);
  return steps;
}

/** Each map, as what to add to a code point, with POSIX's defaults for the two of case. */
export function finishMaps({ maps }: Draft): Map<string, Steps> {
  const upper = maps.get("toupper") ?? ASCII_UPPER;
  const all = new Map(maps).set("toupper", upper).set("tolower", maps.get("tolower") ?? reversed(upper));
  return new Map(Array.from(all, ([name, pairs]) => [name, differences(pairs)]));
}
