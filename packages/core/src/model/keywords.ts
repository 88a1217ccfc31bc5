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
  return stop < 0 ? sizes : Object.freeze(sizes.slice(0, stop && stop + 1));
}

function findProblem(keyword: Keyword, value: unknown): string | undefined {
  const { type, length, range } = keyword;
  const isList = type.endsWith("s") || type === "grouping";
  const isText = type.startsWith("string");
  const entries: unknown[] = Array.isArray(value) ? Array.from(value) : [value];
  const fits = (entry: unknown): boolean =>
    isText ? typeof entry === "string" : Number.isSafeInteger(entry);
  if (Array.isArray(value) !== isList || !entries.every(fits)) {
    return `must be ${isList ? `a list of ${isText ? "strings" : "integers"}` : isText ? "a string" : "an integer"}`;
  }
  const size = typeof value === "string" ? [...value].length : entries.length;
  if (length && (size < length[0] || size > length[1])) {
    const unit = isList ? "entries" : `character${length[1] === 1 ? "" : "s"}`;
    return `must have ${[...new Set(length)].join(" to ")} ${unit}, not ${size}`;
  }
  const numbers = entries as number[];
  const stray =
    range && numbers.find((n) => (n < range[0] || n > range[1]) && !(type === "char" && n === CHAR_MAX));
  if (range && stray !== undefined) return `must be from ${range.join(" to ")}, not ${stray}`;
  if (type === "grouping" && numbers.some((size) => size < -1 || size === 0 || size >= CHAR_MAX)) {
    return "must have sizes from 1 to 126, or -1 to stop grouping";
  }
  return keyword.check?.(value as KeywordValue);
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
    const fallback = keyword.default;
    const problem = values.has(name)
      ? findProblem(keyword, values.get(name))
      : fallback === undefined && "is missing";
    if (problem) fail(`${name} in ${category.name} ${problem}`, name);
    const value = (values.get(name) ??
      (typeof fallback === "function" ? fallback(data) : fallback)) as KeywordValue;
    data[name] = typeof value === "object" ? value.slice() : value;
  }
  return freezeValues(data);
}
