import { createCollator, sortByLocale } from "@loc/collate";
import { type CategoryName, findCategory, LC_COLLATE, LC_CTYPE, type Locale, memoizeWeakly } from "@loc/core";
import { decodeText } from "@loc/core/text";
import { toLower, toUpper } from "@loc/ctype";
import type { Difference } from "@loc/releases";
import { inputName, readBytes } from "../input.ts";

const MOST_SHOWN = 5;

/** A change to the user's lines. `count` is that of all of its kind, of which the first few are given. */
export interface LineDifference extends Difference {
  /** The number of each line in `example`. */
  readonly lines: readonly number[];
}

/** Each distinct line, and where it first stands. */
type Lines = ReadonlyMap<string, number>;

async function readDistinctLines(path: string): Promise<Lines> {
  const texts = decodeText(await readBytes(path), { file: inputName(path) }).split("\n");
  if (texts.at(-1) === "") texts.pop();
  if (!texts.length) throw new Error(`${inputName(path)} has no lines to compare.`);
  const lines = new Map<string, number>();
  texts.forEach((text, i) => lines.has(text) || lines.set(text, i + 1));
  return lines;
}

function firstOf(changes: readonly Omit<Difference, "count">[], lines: Lines): LineDifference[] {
  return changes.slice(0, MOST_SHOWN).map((change) => ({
    ...change,
    count: changes.length,
    lines: change.example!.map((text) => lines.get(text)!),
  }));
}

/** The neighbours in the old order that the new one reverses. As in PostgreSQL, bytes break a tie. */
function diffOrder(lines: Lines, from: Locale, to: Locale): LineDifference[] {
  const sorted = sortByLocale(sortByLocale([...lines.keys()], { locale: "C" }), { locale: from });
  const [compare, compareBytes] = [createCollator(to), createCollator("C")];
  const reversed = sorted.slice(1).flatMap((text, i) => {
    const example = [sorted[i]!, text] as const;
    const isReversed = (compare(...example) || compareBytes(...example)) > 0;
    return isReversed ? ({ category: LC_COLLATE, keyword: "order", from: -1, to: 1, example } as const) : [];
  });
  return firstOf(reversed, lines);
}

function diffCase(lines: Lines, from: Locale, to: Locale): LineDifference[] {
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

/** The categories that can change a line. */
export const LINE_CATEGORIES: readonly CategoryName[] = [...DIFFERS.keys()];

/** Reads a file, and gives what tells how two locales treat its lines differently. */
export async function linesComparer(
  path: string,
  categories: readonly CategoryName[],
): Promise<(from: Locale, to: Locale) => LineDifference[]> {
  const lines = await readDistinctLines(path);
  // Hundreds of locales share their tables.
  const foundFor = memoizeWeakly(() => new WeakMap<object, LineDifference[]>());
  return (from, to) =>
    categories.flatMap((category) => {
      const { data } = findCategory(category)!;
      if (data(from) === data(to)) return [];
      const found = foundFor(data(from));
      if (!found.has(data(to))) found.set(data(to), DIFFERS.get(category)!(lines, from, to));
      return found.get(data(to))!;
    });
}
