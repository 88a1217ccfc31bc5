import "./generated/data/all.ts";

export * from "./bare.ts";
export { diffLocales, type DiffOptions } from "./diff/diff-locales.ts";
export type { Difference } from "./diff/difference.ts";
export { compareSystems, type SystemComparison } from "./systems/compare-systems.ts";
export type { CharacterVerdict, Verdict } from "./systems/verdict.ts";
