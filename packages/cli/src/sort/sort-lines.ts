import { createCollator, sortByLocale } from "@loc/collate";
import { createLineDecoder } from "./decode-line.ts";
import type { Line } from "./lines.ts";

/** The options of `loc sort`. */
export interface SortFlags {
  readonly reverse?: boolean;
  readonly unique?: boolean;
}

type Compare = (a: string, b: string) => number;

/** A C string ends at a NUL, so GNU sort compares the parts between NULs in turn. */
function byParts(compare: Compare): Compare {
  return (a, b) => {
    const [partsA, partsB] = [a.split("\0"), b.split("\0")];
    for (let i = 0; i < partsA.length && i < partsB.length; i++) {
      const order = compare(partsA[i]!, partsB[i]!);
      if (order !== 0) return order;
    }
    return partsA.length - partsB.length;
  };
}

/** Sorts lines in the current locale. Lines that tie keep their order, in reverse too. */
export async function sortLines(lines: readonly Line[], { reverse, unique }: SortFlags): Promise<Line[]> {
  const texts = lines.map(await createLineDecoder());
  const hasNul = texts.some((text) => text.includes("\0"));
  const compareTexts = hasNul ? byParts(createCollator()) : createCollator();
  const compare = (a: number, b: number): number => compareTexts(texts[a]!, texts[b]!);

  const numbers = lines.map((_, i) => (reverse ? lines.length - 1 - i : i));
  const sorted = hasNul ? numbers.sort(compare) : sortByLocale(numbers, { key: (number) => texts[number]! });
  if (reverse) sorted.reverse();
  const kept = unique
    ? sorted.filter((number, i) => i === 0 || compare(sorted[i - 1]!, number) !== 0)
    : sorted;
  return kept.map((number) => lines[number]!);
}
