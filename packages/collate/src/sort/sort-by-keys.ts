import { KeyBytes } from "../keys/key-bytes.ts";
import { IntList } from "../order/int-list.ts";
import type { WordSorter } from "./sort-words.ts";

/** How much of a key is sorted by radix. Texts that agree so far are compared instead, which bounds the memory. */
export const PART_BYTES = 96;

/** Writes the key of the text that has an index, or enough of it. */
export type WriteKey = (index: number, key: KeyBytes) => void;

/** Is told of the items from `start` up to `end`, whose keys agree up to a 0 or their end, and for `bytes` at least. */
export type Settle = (start: number, end: number, bytes: number) => void;

/** A record's key follows the word of its index. */
const KEY_START = 1;

/** The words of a record: the index, the key's whole words, and one for its rest and a 0. */
export const recordWords = (keyLength: number): number => KEY_START + (keyLength >> 2) + 1;

const key = new KeyBytes();

/** Sorts stretches of a sorter's items, which are the indexes of texts, by a part of their keys. */
export class KeySorter {
  /**
   * For each item its index, then the part of its key, four bytes to a word, up to a word that ends in 0. With all
   * in one place, sorting a million items waits for memory least.
   */
  readonly records = new IntList();
  readonly #sorter: WordSorter;
  readonly #write: WriteKey;
  readonly #settle: Settle;

  constructor(sorter: WordSorter, write: WriteKey, settle: Settle) {
    this.#sorter = sorter;
    this.#write = write;
    this.#settle = settle;
  }

  /** Sorts by the `PART_BYTES` that follow the first `skipped`. */
  sort(start: number, end: number, skipped: number): void {
    const { items } = this.#sorter;
    for (let i = start, offset = 0; i < end; i++) {
      key.clear();
      this.#write(items[i]!, key);
      const length = Math.min(key.length - skipped, PART_BYTES);
      const view = key.reserve(key.length + 4);
      view.setInt32(skipped + length, 0);
      const words = this.records.reserve(offset + recordWords(length));
      words[offset] = items[i]!;
      items[i] = offset++;
      for (let at = 0; at <= length; at += 4) words[offset++] = view.getInt32(skipped + at);
    }
    key.clear();
    this.#sortFrom(start, end, 0);
  }

  /** Sorts records that agree in their first `depth` words, and puts the indexes back in their place. */
  #sortFrom(start: number, end: number, depth: number): void {
    const { items, words } = this.#sorter;
    const records = this.records.values;
    for (let i = start; i < end; i++) words[i] = records[items[i]! + KEY_START + depth]!;
    this.#sorter.sort(start, end);
    for (let from = start, to = start; from < end; from = to) {
      const word = words[from]!;
      while (to < end && words[to] === word) to++;
      const keysGoOn = (word & 0xff) !== 0;
      if (to - from > 1 && keysGoOn) this.#sortFrom(from, to, depth + 1);
      else {
        for (let i = from; i < to; i++) items[i] = records[items[i]!]!;
        if (to - from > 1) this.#settle(from, to, 4 * depth);
      }
    }
  }
}
