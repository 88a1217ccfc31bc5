import { expectString, type LocaleLike } from "@loc/core";
import { messages } from "../category.ts";
import { compileExtended, findExpressionProblem } from "./extended-regex.ts";

/** A host's locale comes unchecked. As in glibc, its malformed expression recognises nothing. */
function compile(source: string): RegExp | undefined {
  return findExpressionProblem(source) ? undefined : compileExtended(source);
}

const patternsOf = /* @__PURE__ */ messages.derive((data) => ({
  yes: compile(data.yesexpr),
  no: compile(data.noexpr),
}));

/**
 * Reads the answer to a yes-or-no question: 1 for yes, 0 for no, and -1 for neither.
 *
 * @example rpmatch("ja", "de_DE.UTF-8") // 1
 */
export function rpmatch(answer: string, locale?: LocaleLike): 1 | 0 | -1 {
  expectString(answer, "the answer");
  const { yes, no } = patternsOf(locale);
  if (yes?.test(answer)) return 1;
  return no?.test(answer) ? 0 : -1;
}
