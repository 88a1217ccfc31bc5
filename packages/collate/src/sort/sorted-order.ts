import type { Collation } from "../collation.ts";
import type { KeyWriter } from "../keys/key-writer.ts";
import { IntList } from "../order/int-list.ts";
import { WordSorter } from "./sort-words.ts";

/** How much of a key is sorted by radix. Texts that agree so far are compared instead, which bounds the memory. */
const PREFIX_BYTES = 96;
/** Below this many texts, keys do not pay. */
const FEW = 32;

/** The beginnings of the texts' keys, four bytes to a word. Text `i` has those from `starts[i]` to `starts[i + 1]`. */
interface Prefixes {
  readonly words: Int32Array;
  readonly starts: Int32Array;
}

function writePrefixes(texts: readonly string[], writer: KeyWriter): Prefixes {
  const bytes = new IntList();
  const words = new IntList();
  const starts = new Int32Array(texts.length + 1);
  for (let i = 0; i < texts.length; i++) {
    bytes.clear();
    writer.writePrefix(texts[i]!, bytes, PREFIX_BYTES);
    while (bytes.length % 4 !== 0) bytes.push(0);
    const { values } = bytes;
    for (let at = 0, end = Math.min(bytes.length, PREFIX_BYTES); at < end; at += 4)
      words.push((values[at]! << 24) | (values[at + 1]! << 16) | (values[at + 2]! << 8) | values[at + 3]!);
    starts[i + 1] = words.length;
  }
  return { words: words.values, starts };
}

/** The indexes of the texts in sorted order. Texts that tie keep their order. */
export function sortedOrder(texts: readonly string[], { compare, keyWriter }: Collation): ArrayLike<number> {
  const byText = (a: number, b: number): number => compare(texts[a]!, texts[b]!);
  if (texts.length < FEW) return [...texts.keys()].sort(byText);

  const { words: prefixWords, starts } = writePrefixes(texts, keyWriter());
  const sorter = new WordSorter(texts.length);
  const { items, words } = sorter;

  function sortByComparing(start: number, end: number): void {
    if (end - start > 2) items.set(Array.from(items.subarray(start, end)).sort(byText), start);
    else if (byText(items[start]!, items[start + 1]!) > 0) items.subarray(start, end).reverse();
  }

  /** Sorts items whose keys agree in their first `depth` words. */
  function sortFrom(start: number, end: number, depth: number): void {
    for (let i = start; i < end; i++) {
      const at = starts[items[i]!]! + depth;
      words[i] = at < starts[items[i]! + 1]! ? prefixWords[at]! : 0;
    }
    sorter.sort(start, end);
    for (let from = start, to = start; from < end; from = to) {
      const word = words[from]!;
      while (to < end && words[to] === word) to++;
      if (to - from === 1) continue;
      // A last byte of 0 is padding: these prefixes have ended.
      if ((word & 0xff) === 0) sortByComparing(from, to);
      else sortFrom(from, to, depth + 1);
    }
  }

  sortFrom(0, texts.length, 0);
  return items;
}
