import { type Category, LC_COLLATE, registerCategory } from "@loc/core";
import type { CollateData } from "./data.ts";
import { readRules } from "./rules/read-rules.ts";

/** The registered `LC_COLLATE`. */
export const collate: Category<CollateData> = registerCategory<CollateData>({
  name: LC_COLLATE,
  c: { codePoints: new Int32Array(), contractions: [], undefinedPerByte: false, levels: [] },
  readRules: (rules, context) => readRules(collate, rules, context),
  localeModules: "@loc/collate/locales",
});
