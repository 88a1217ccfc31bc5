import { quote } from "@loc/core";
import type { Count } from "./count.ts";
import { type Expression, parseExpression } from "./parse-expression.ts";

/** Gives the index of the form for a count that `toUnsigned` made. */
export type PluralRule = (count: Count) => number;

const REMEMBERED_COUNTS = 1024;

/** The rule of English, and of a catalog that states none. */
export const germanicRule: PluralRule = (count) => (count === 1 ? 0 : 1);

/** What a header states: how many forms there are, and which one a count takes. */
export interface PluralForms {
  readonly forms: number;
  readonly expression: Expression;
}

/**
 * Reads `nplurals=…; plural=…` from a catalog's header, if it has both.
 *
 * @param fail Throws the error for a malformed rule, given what is wrong.
 */
export function parsePluralForms(header: string, fail: (problem: string) => never): PluralForms | undefined {
  const forms = Number(/nplurals=\s*(\d+)?/.exec(header)?.[1]);
  const source = /plural=([^;\n]*)/.exec(header)?.[1];
  if (Number.isNaN(forms) || source === undefined) return undefined;
  const expression = parseExpression(source, (problem) =>
    fail(`the plural rule ${quote(source)} ${problem}`),
  );
  return { forms, expression };
}

/** The rule that a header states, or else the Germanic one. `fail` is that of {@link parsePluralForms}. */
export function readPluralRule(header: string, fail: (problem: string) => never): PluralRule {
  const stated = parsePluralForms(header, fail);
  if (!stated) return germanicRule;
  const { forms, expression } = stated;
  const evaluate: PluralRule = (count) => {
    try {
      const form = Number(expression(BigInt(count)));
      return form < forms ? form : 0;
    } catch {
      // A division by zero, for which glibc kills the process.
      return 0;
    }
  };
  let remembered: number[] | undefined;
  return (count) => {
    if (typeof count === "bigint" || count >= REMEMBERED_COUNTS) return evaluate(count);
    return ((remembered ??= new Array<number>(REMEMBERED_COUNTS))[count] ??= evaluate(count));
  };
}
