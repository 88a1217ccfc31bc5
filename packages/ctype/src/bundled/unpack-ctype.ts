import { memoizeWeakly } from "@loc/core";
import type { CtypeData, Transliteration } from "../data.ts";
import type { Steps } from "../steps.ts";
import { unpackLists, unpackSteps } from "./lists.ts";
import type { PackedCtype } from "./packed-ctype.ts";
import { applyRules, narrowRules } from "./unpack-rules.ts";

function verbatimOf({ base, verbatim }: PackedCtype): number[] {
  return [...(base ? verbatimOf(base) : []), ...(verbatim ? unpackLists(verbatim)[0]! : [])];
}

const unpackTransliteration = /* @__PURE__ */ memoizeWeakly((packed: PackedCtype): Transliteration => {
  const base = packed.base && unpackTransliteration(packed.base);
  const rules = new Map(base?.rules);
  if (packed.narrowed) narrowRules(rules, unpackCtype(packed).width, new Set(verbatimOf(packed)));
  if (packed.rules) applyRules(rules, packed.rules);
  const missing = packed.missing ?? base?.missing;
  return missing ? { rules, ignored: [], missing } : { rules, ignored: [] };
});

/** Unpacks a table, once. It shares with its base the steps that it does not change. */
export const unpackCtype: (packed: PackedCtype) => CtypeData = /* @__PURE__ */ memoizeWeakly((packed) => {
  const base = packed.base && unpackCtype(packed.base);
  const named = (kind: "classes" | "maps"): Map<string, Steps> => {
    const all = new Map(base?.[kind]);
    for (const [name, steps] of Object.entries(packed[kind] ?? {})) all.set(name, unpackSteps(steps));
    return all;
  };
  return {
    classes: named("classes"),
    maps: named("maps"),
    outdigits: packed.outdigits ?? base!.outdigits,
    upper: packed.upper ? unpackSteps(packed.upper) : base!.upper,
    lower: packed.lower ? unpackSteps(packed.lower) : base!.lower,
    width: packed.width ? unpackSteps(packed.width) : base!.width,
    transliteration: () => unpackTransliteration(packed),
  };
});
