import type { RuleCategory } from "./compilation.ts";
import { ctypeRules } from "./ctype/index.ts";

const unwritten = (fallback: string): RuleCategory => ({
  fallback,
  compile: ({ source, name, offset }) => source.fail(offset, `${name} can only copy another locale here.`),
});

/** The categories that are made of rules. Any other is made of the keywords that it declares to core. */
export const RULE_CATEGORIES: ReadonlyMap<string, RuleCategory> = new Map([
  ["LC_COLLATE", unwritten("C's order")],
  ["LC_CTYPE", ctypeRules],
]);
