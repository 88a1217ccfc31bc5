import { categoryNames, CHAR_MAX, type Keyword } from "@loc/core";
import type { Operand } from "./parse/statements.ts";

/** Throws, given the end of a sentence about the keyword. */
type Refuse = (problem: string) => never;

const STANDARD_CATEGORY_COUNT = 12;

/** glibc stores 0 as the end of grouping, and a lone -1 as no sizes at all. */
function toGrouping(sizes: readonly Operand[], refuse: Refuse): Operand[] {
  if (sizes.slice(0, -1).includes(-1)) refuse("can have -1 only as its last size");
  return sizes[0] === -1 ? [] : sizes.map((size) => (size === 0 ? -1 : size));
}

/** Adds one line such as `category "i18n:2012";LC_TIME` to those before it. */
function addPerCategory(operands: readonly Operand[], earlier: unknown, refuse: Refuse): string[] {
  const [text, name] = operands;
  if (operands.length !== 2 || typeof text !== "string" || typeof name !== "object")
    refuse('must have a string and a category, as in "i18n:2012";LC_TIME');
  const texts = (earlier as string[] | undefined) ?? Array<string>(STANDARD_CATEGORY_COUNT).fill("");
  const index = (categoryNames() as string[]).indexOf(name.category);
  if (texts[index] === undefined) refuse(`must name a standard category, not ${name.category}`);
  if (texts[index]) refuse(`is given twice for ${name.category}. Keep one`);
  return texts.with(index, text);
}

/**
 * Turns a statement's operands into its keyword's value, given the value of any `earlier` statement.
 * Core then checks the value's type and range.
 */
export function keywordValue(
  { type, syntax, length }: Keyword,
  operands: readonly Operand[],
  earlier: unknown,
  refuse: Refuse,
): unknown {
  if (syntax === "per-category") return addPerCategory(operands, earlier, refuse);
  // An open list, such as era, may take several lines.
  if (type === "strings" && !length) {
    const list = (earlier as Operand[] | undefined) ?? [];
    for (const operand of operands) list.push(operand);
    return list;
  }
  if (earlier !== undefined) refuse("is given twice. Keep one");
  if (type === "grouping") return toGrouping(operands, refuse);
  if (type === "strings" || type === "integers" || operands.length > 1) return operands;
  const [value] = operands;
  if (type === "char" && value === CHAR_MAX) refuse(`must be -1 if it is unspecified, not ${CHAR_MAX}`);
  if (type === "char" && value === -1) return CHAR_MAX;
  return syntax === "bare-digits" && typeof value === "number" ? String(value) : value;
}
