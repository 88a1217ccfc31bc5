/** Up to this many, insertion beats counting. */
const FEW = 32;

/** Sorts stretches of items by a 32-bit word each, as unsigned numbers, and keeps the order of equal ones. */
export class WordSorter {
  /** The items in their present order, which at first is 0, 1, 2 and so on. */
  readonly items: Int32Array;
  /** The word of the item at the same place. */
  readonly words: Uint32Array;
  readonly #spareItems: Int32Array;
  readonly #spareWords: Uint32Array;
  /** The ends of the 256 buckets, for each of a word's bytes. */
  readonly #ends = Array.from({ length: 4 }, () => new Int32Array(256));

  constructor(count: number) {
    this.items = new Int32Array(count);
    for (let i = 0; i < count; i++) this.items[i] = i;
    this.words = new Uint32Array(count);
    this.#spareItems = new Int32Array(count);
    this.#spareWords = new Uint32Array(count);
  }

  /** A radix sort, from the highest byte in which the words from `start` up to `end` differ: `highest` at most. */
  sort(start: number, end: number, highest = 3): void {
    if (end - start <= FEW) return this.#insertionSort(start, end);
    const { words } = this;
    let differing = 0;
    for (let i = start + 1, first = words[start]!; i < end && differing >>> (8 * highest) === 0; i++)
      differing |= words[i]! ^ first;
    if (differing === 0) return;
    const byte = 3 - (Math.clz32(differing) >> 3);
    const ends = this.#distribute(start, end, byte);
    for (let bucket = 0, from = start; byte > 0 && from < end; from = ends[bucket++]!) {
      if (ends[bucket]! - from > 1) this.sort(from, ends[bucket]!, byte - 1);
    }
  }

  #distribute(start: number, end: number, byte: number): Int32Array {
    const { items, words } = this;
    const spareItems = this.#spareItems;
    const spareWords = this.#spareWords;
    const places = this.#ends[byte]!.fill(0);
    const shift = 8 * byte;
    for (let i = start; i < end; i++) {
      spareItems[i] = items[i]!;
      places[((spareWords[i] = words[i]!) >>> shift) & 0xff]!++;
    }
    for (let bucket = 0, place = start; bucket < 256; bucket++) {
      const size = places[bucket]!;
      places[bucket] = place;
      place += size;
    }
    for (let i = start; i < end; i++) {
      const place = places[(spareWords[i]! >>> shift) & 0xff]!++;
      items[place] = spareItems[i]!;
      words[place] = spareWords[i]!;
    }
    return places;
  }

  #insertionSort(start: number, end: number): void {
    const { items, words } = this;
    for (let i = start + 1; i < end; i++) {
      const item = items[i]!;
      const word = words[i]!;
      let place = i;
      for (; place > start && words[place - 1]! > word; place--) {
        items[place] = items[place - 1]!;
        words[place] = words[place - 1]!;
      }
      items[place] = item;
      words[place] = word;
    }
  }
}
