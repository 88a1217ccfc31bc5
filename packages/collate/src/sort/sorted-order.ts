import type { Collation } from "../collation.ts";
import type { KeyWriter } from "../keys/key-writer.ts";
import { IntList } from "../order/int-list.ts";
import { WordSorter } from "./sort-words.ts";

/** How much of a key is sorted by radix. Texts that agree so far are compared instead, which bounds the memory. */
const PREFIX_BYTES = 96;
/** Below this many texts, keys do not pay. */
const ENOUGH_FOR_KEYS = 128;
/** Up to this many ties are sorted in place. */
const FEW_TIES = 12;

/** Room for the records of Latin texts, which then need not be moved as they grow. */
function estimateWords(texts: readonly string[]): number {
  let words = 0;
  for (let i = 0; i < texts.length; i++) words += 2 + (Math.min(texts[i]!.length + 1, PREFIX_BYTES) >> 2);
  return words;
}

/**
 * Writes a record for each text: its index, then the beginning of its key, four bytes to a word, up to a word that
 * ends in 0. With all in one place, sorting a million items waits for memory least. `starts` gets their offsets.
 */
function writeRecords(texts: readonly string[], writer: KeyWriter, starts: Int32Array): Int32Array {
  const prefix = new IntList();
  const records = new IntList();
  records.reserve(estimateWords(texts));
  let offset = 0;
  for (let i = 0; i < texts.length; i++) {
    prefix.clear();
    writer.writePrefix(texts[i]!, prefix, PREFIX_BYTES);
    const length = Math.min(prefix.length, PREFIX_BYTES);
    const bytes = prefix.values;
    bytes[length] = bytes[length + 1] = bytes[length + 2] = bytes[length + 3] = 0;
    const words = records.reserve(offset + 2 + (length >> 2));
    starts[i] = offset;
    words[offset++] = i;
    for (let at = 0; at <= length; at += 4)
      words[offset++] = (bytes[at]! << 24) | (bytes[at + 1]! << 16) | (bytes[at + 2]! << 8) | bytes[at + 3]!;
  }
  return records.values;
}

function insertionSort(
  items: Int32Array,
  start: number,
  end: number,
  compare: (a: number, b: number) => number,
): void {
  for (let i = start + 1; i < end; i++) {
    const item = items[i]!;
    let place = i;
    for (; place > start && compare(items[place - 1]!, item) > 0; place--) items[place] = items[place - 1]!;
    items[place] = item;
  }
}

/** The indexes of the texts in sorted order. Texts that tie keep their order. */
export function sortedOrder(texts: readonly string[], { compare, keyWriter }: Collation): ArrayLike<number> {
  const byText = (a: number, b: number): number =>
    texts[a] === texts[b] ? 0 : compare(texts[a]!, texts[b]!);
  if (texts.length < ENOUGH_FOR_KEYS) return [...texts.keys()].sort(byText);

  const sorter = new WordSorter(texts.length);
  const { items, words } = sorter;
  const records = writeRecords(texts, keyWriter(), items);

  /** Replaces records that no word tells apart by their texts' indexes, in order. */
  function settle(start: number, end: number): void {
    for (let i = start; i < end; i++) items[i] = records[items[i]!]!;
    if (end - start > FEW_TIES) items.set(Array.from(items.subarray(start, end)).sort(byText), start);
    else if (end - start > 1) insertionSort(items, start, end, byText);
  }

  /** Sorts records that agree in their words before the one at `depth`. */
  function sortFrom(start: number, end: number, depth: number): void {
    for (let i = start; i < end; i++) words[i] = records[items[i]! + depth]!;
    sorter.sort(start, end);
    for (let from = start, to = start; from < end; from = to) {
      const word = words[from]!;
      while (to < end && words[to] === word) to++;
      if (to - from > 1 && (word & 0xff) !== 0) sortFrom(from, to, depth + 1);
      else settle(from, to);
    }
  }

  sortFrom(0, texts.length, 1);
  return items;
}
