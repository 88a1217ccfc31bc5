import { quote } from "../error.ts";
import { CHAR_MAX } from "../limits.ts";
import type { Category } from "./category.ts";
import { freezeValues, type Keyword, type KeywordValue, type KeywordValues } from "./keyword.ts";

/** A member's value as `localeconv` and `nl_langinfo` give it: a grouping ends at its first -1, and `[-1]` is `[]`. */
export function publicValue(category: Category, data: KeywordValues, member: string): KeywordValue {
  const value = data[member] ?? "";
  if (category.keywords?.[member]?.type !== "grouping") return value;
  const sizes = value as readonly number[];
  const stop = sizes.indexOf(-1);
  if (stop < 0) return sizes;
  return Object.freeze(stop === 0 ? [] : sizes.slice(0, stop + 1));
}

const isString = (value: unknown): boolean => typeof value === "string";

/** Spreading turns a list's holes into `undefined`, which `every` would skip. */
const isListOf = (isEntry: (entry: unknown) => boolean) => (value: unknown) =>
  Array.isArray(value) && [...value].every(isEntry);

/** For each type of keyword, the test of a value and what to call one. */
const TYPES: Record<Keyword["type"], readonly [test: (value: unknown) => boolean, name: string]> = {
  string: [isString, "a string"],
  integer: [Number.isSafeInteger, "an integer"],
  char: [Number.isSafeInteger, "an integer"],
  strings: [/* @__PURE__ */ isListOf(isString), "a list of strings"],
  integers: [/* @__PURE__ */ isListOf(Number.isSafeInteger), "a list of integers"],
  grouping: [/* @__PURE__ */ isListOf(Number.isSafeInteger), "a list of integers"],
};

function lengthProblem({ length }: Keyword, value: KeywordValue): string | undefined {
  if (!length) return undefined;
  const [least, most] = length;
  const size = typeof value === "number" ? 1 : [...value].length;
  if (size >= least && size <= most) return undefined;
  const characters = most === 1 ? "character" : "characters";
  const allowed = least === most ? most : `${least} to ${most}`;
  return `must have ${allowed} ${Array.isArray(value) ? "entries" : characters}, not ${size}`;
}

function rangeProblem({ type, range }: Keyword, value: KeywordValue): string | undefined {
  const numbers = [value].flat() as number[];
  if (range) {
    const [least, greatest] = range;
    const isUnspecified = (number: number): boolean => type === "char" && number === CHAR_MAX;
    const stray = numbers.find((number) => (number < least || number > greatest) && !isUnspecified(number));
    if (stray !== undefined) return `must be from ${least} to ${greatest}, not ${stray}`;
  }
  if (type === "grouping" && numbers.some((size) => size < -1 || size === 0 || size >= CHAR_MAX))
    return "must have sizes from 1 to 126, or -1 to stop grouping";
  return undefined;
}

function findProblem(keyword: Keyword, given: unknown): string | undefined {
  const [hasType, typeName] = TYPES[keyword.type];
  if (!hasType(given)) return `must be ${typeName}`;
  const value = given as KeywordValue;
  return lengthProblem(keyword, value) ?? rangeProblem(keyword, value) ?? keyword.check?.(value);
}

/**
 * Checks values against a category's keywords and fills the defaults in. The result is a frozen copy.
 *
 * @param fail Throws the error for a keyword, given a sentence that names it and says what is wrong.
 */
export function completeKeywords(
  category: Category,
  given: object,
  fail: (problem: string, keyword: string) => never,
): KeywordValues {
  const keywords = category.keywords ?? {};
  const values = new Map<string, unknown>(Object.entries(given));
  for (const name of values.keys()) {
    if (!Object.hasOwn(keywords, name)) fail(`${category.name} has no keyword ${quote(name)}`, name);
  }
  const data: Record<string, KeywordValue> = {};
  for (const [name, keyword] of Object.entries(keywords) as [string, Keyword][]) {
    let value: KeywordValue;
    if (values.has(name)) {
      const problem = findProblem(keyword, values.get(name));
      if (problem) fail(`${name} in ${category.name} ${problem}`, name);
      value = values.get(name) as KeywordValue;
    } else {
      if (keyword.default === undefined) fail(`${name} in ${category.name} is missing`, name);
      value = typeof keyword.default === "function" ? keyword.default(data) : keyword.default;
    }
    data[name] = typeof value === "object" ? value.slice() : value;
  }
  return freezeValues(data);
}
