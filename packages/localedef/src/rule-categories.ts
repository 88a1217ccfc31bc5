import { collateRules } from "./collate/index.ts";
import type { RuleCategory } from "./compilation.ts";
import { ctypeRules } from "./ctype/index.ts";

/** The categories that are made of rules. Any other is made of the keywords that it declares to core. */
export const RULE_CATEGORIES: ReadonlyMap<string, RuleCategory> = new Map([
  ["LC_COLLATE", collateRules],
  ["LC_CTYPE", ctypeRules],
]);
