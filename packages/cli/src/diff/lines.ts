import { createCollator, sortByLocale } from "@loc/collate";
import { type CategoryName, findCategory, LC_COLLATE, LC_CTYPE, type Locale, memoizeWeakly } from "@loc/core";
import { decodeText } from "@loc/core/text";
import { toLower, toUpper } from "@loc/ctype";
import { inputName, readBytes } from "../input.ts";
import type { Change } from "./change.ts";

const MOST_SHOWN = 5;

/** Each distinct line, and where it first stands. */
export type Lines = ReadonlyMap<string, number>;

/** Reads the file of `--lines`. */
export async function readLines(path: string): Promise<Lines> {
  const texts = decodeText(await readBytes(path), { file: inputName(path), keepReturns: true }).split("\n");
  if (texts.at(-1) === "") texts.pop();
  if (!texts.length) throw new Error(`${inputName(path)} has no lines to compare.`);
  const lines = new Map<string, number>();
  for (const [i, text] of texts.entries()) if (!lines.has(text)) lines.set(text, i + 1);
  return lines;
}

function firstOf(changes: readonly Change[], lines: Lines): Change[] {
  return changes.slice(0, MOST_SHOWN).map((change) => ({
    ...change,
    count: changes.length,
    lines: change.example!.map((text) => lines.get(text)!),
  }));
}

/** The neighbours in the old order that the new one reverses. As in PostgreSQL, bytes break a tie. */
function diffOrder(lines: Lines, from: Locale, to: Locale): Change[] {
  const sorted = sortByLocale([...lines.keys()], { locale: from, ties: "bytes" });
  const compare = createCollator(to, { ties: "bytes" });
  const reversed = sorted.slice(1).flatMap((text, i) => {
    const example = [sorted[i]!, text] as const;
    const isReversed = compare(...example) > 0;
    return isReversed ? ({ category: LC_COLLATE, keyword: "order", from: -1, to: 1, example } as const) : [];
  });
  return firstOf(reversed, lines);
}

function diffCase(lines: Lines, from: Locale, to: Locale): Change[] {
  return Object.entries({ toupper: toUpper, tolower: toLower }).flatMap(([keyword, map]) => {
    const changed = [...lines.keys()].filter((text) => map(text, from) !== map(text, to));
    const changes = changed.map(
      (text) =>
        ({ category: LC_CTYPE, keyword, from: map(text, from), to: map(text, to), example: [text] }) as const,
    );
    return firstOf(changes, lines);
  });
}

const DIFFERS = new Map<CategoryName, typeof diffOrder>([
  [LC_COLLATE, diffOrder],
  [LC_CTYPE, diffCase],
]);

/** Hundreds of locales share their tables, so what was found for two tables is kept. */
const foundFor: (lines: Lines) => (from: object) => WeakMap<object, Change[]> = memoizeWeakly(() =>
  memoizeWeakly(() => new WeakMap()),
);

/** How two locales treat the lines differently. */
export function diffLines(
  lines: Lines,
  from: Locale,
  to: Locale,
  categories: readonly CategoryName[],
): Change[] {
  return categories.flatMap((category) => {
    const { data } = findCategory(category)!;
    if (data(from) === data(to)) return [];
    const found = foundFor(lines)(data(from));
    if (!found.has(data(to))) found.set(data(to), DIFFERS.get(category)!(lines, from, to));
    return found.get(data(to))!;
  });
}

/** The number of the first line that holds a code point of these ranges. */
export function findLine(
  lines: Lines,
  ranges: readonly (readonly [first: number, last: number])[],
): number | undefined {
  const escaped = ranges.map((ends) => ends.map((point) => `\\u{${point.toString(16)}}`).join("-"));
  const pattern = new RegExp(`[${escaped.join("")}]`, "u");
  for (const [text, line] of lines) if (pattern.test(text)) return line;
  return undefined;
}
