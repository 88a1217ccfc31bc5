import type { Collation } from "../collation.ts";
import { codePointKeys } from "../keys/code-point-keys.ts";
import { KeySorter, PART_BYTES, recordWords } from "./sort-by-keys.ts";
import { WordSorter } from "./sort-words.ts";

/** Below this many texts, keys do not pay. */
const ENOUGH_FOR_KEYS = 128;
/** Up to this many ties are compared in place. */
const FEW_TIES = 4;

/** Room for the records of Latin texts, which then need not be moved as they grow. */
function estimateWords(texts: readonly string[]): number {
  let words = 0;
  for (let i = 0; i < texts.length; i++) words += recordWords(Math.min(texts[i]!.length + 1, PART_BYTES));
  return words;
}

function sortByComparing(
  items: Int32Array,
  start: number,
  end: number,
  compare: (a: number, b: number) => number,
): void {
  if (end - start > FEW_TIES) return items.set(Array.from(items.subarray(start, end)).sort(compare), start);
  for (let i = start + 1; i < end; i++) {
    const item = items[i]!;
    let place = i;
    for (; place > start && compare(items[place - 1]!, item) > 0; place--) items[place] = items[place - 1]!;
    items[place] = item;
  }
}

/**
 * The indexes of the texts in sorted order. Texts that tie keep their order. The first level decides for most, so
 * only those that tie there get whole keys.
 */
export function sortedOrder(
  texts: readonly string[],
  { compare, keyWriter, breaksTies }: Collation,
): ArrayLike<number> {
  const byText = (a: number, b: number): number =>
    texts[a] === texts[b] ? 0 : compare(texts[a]!, texts[b]!);
  if (texts.length < ENOUGH_FOR_KEYS) return [...texts.keys()].sort(byText);

  const writer = keyWriter();
  const sorter = new WordSorter(texts.length);
  const { items } = sorter;

  function areSame(start: number, end: number): boolean {
    for (let i = start + 1; i < end; i++) if (texts[items[i]!] !== texts[items[start]!]) return false;
    return true;
  }

  let byLaterLevels: KeySorter | undefined;
  const sortByLaterLevels = (start: number, end: number, skipped: number): void => {
    byLaterLevels ??= new KeySorter(
      sorter,
      (index, key) => writer.write(texts[index]!, key),
      (from, to, bytes) => {
        if (bytes === PART_BYTES || breaksTies) sortByComparing(items, from, to, byText);
      },
    );
    byLaterLevels.sort(start, end, skipped);
  };

  const byFirstLevel = new KeySorter(
    sorter,
    (index, key) => writer.writePrefix(texts[index]!, key, PART_BYTES),
    (start, end, bytes) => {
      if (end - start <= FEW_TIES || bytes === PART_BYTES || writer === codePointKeys)
        sortByComparing(items, start, end, byText);
      else if (!areSame(start, end)) sortByLaterLevels(start, end, bytes);
    },
  );
  byFirstLevel.records.reserve(estimateWords(texts));
  byFirstLevel.sort(0, texts.length, 0);
  return items;
}
