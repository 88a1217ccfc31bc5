export type { CtypeData, Transliteration } from "./data.ts";
export type { Steps } from "./steps.ts";
