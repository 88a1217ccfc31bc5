import { endianness } from "node:os";
import { compareKeys } from "./keys/key.ts";

/** A record begins with the offset of its key's end, and four bytes for its owner. Then comes the key. */
export const HEADER = 8;
/** The bytes of a record's entry: a word of its key in the high half, and its offset in the low one. */
export const ENTRY = 8;
/** Where those halves of entry `i` are, beyond `2 * i`. */
export const [LOW, HIGH] = endianness() === "LE" ? [0, 1] : [1, 0];
/** Up to this many records are compared instead. */
const FEW = 12;

/** Is told of the entries from `start` up to `end`, whose keys are equal. */
export type OnTie = (start: number, end: number) => void;

function compare(records: DataView, a: number, b: number, depth: number): number {
  return compareKeys(records, a + depth, records.getUint32(a, true), records, b + depth);
}

/** Sorts the entries of records by their keys, and keeps the order of equal ones. */
export class RecordSorter {
  readonly halves: Uint32Array;
  readonly #entries: BigUint64Array;

  constructor(count: number) {
    this.#entries = new BigUint64Array(count);
    this.halves = new Uint32Array(this.#entries.buffer);
  }

  /** Sorts entries as numbers, then each stretch that ties by the next word of its keys, and so on. */
  sort(records: DataView, first: number, last: number, onTie: OnTie): void {
    const { halves } = this;
    const stretches = [first, last, HEADER];
    while (stretches.length) {
      const depth = stretches.pop()!;
      const end = stretches.pop()!;
      const start = stretches.pop()!;
      this.#sortByWord(records, start, end, depth);
      for (let from = start, to = start; from < end; from = to) {
        while (to < end && halves[2 * to + HIGH] === halves[2 * from + HIGH]) to++;
        if (to - from === 1) continue;
        const record = halves[2 * from + LOW]!;
        if (record + depth + 4 === records.getUint32(record, true)) onTie(from, to);
        else if (to - from > FEW) stretches.push(from, to, depth + 4);
        else this.#sortFew(records, from, to, depth + 4, onTie);
      }
    }
  }

  #sortByWord(records: DataView, start: number, end: number, depth: number): void {
    const { halves } = this;
    for (let i = start; i < end; i++) halves[2 * i + HIGH] = records.getUint32(halves[2 * i + LOW]! + depth);
    let alike = start + 1;
    while (alike < end && halves[2 * alike + HIGH] === halves[2 * start + HIGH]) alike++;
    if (alike < end) this.#entries.subarray(start, end).sort();
  }

  /** An insertion sort. It sets the high half of each entry to how it compared with the one before it. */
  #sortFew(records: DataView, start: number, end: number, depth: number, onTie: OnTie): void {
    const { halves } = this;
    for (let i = start + 1; i < end; i++) {
      const record = halves[2 * i + LOW]!;
      let at = i;
      let order = 1;
      for (; at > start && (order = compare(records, record, halves[2 * at - 2 + LOW]!, depth)) < 0; at--) {
        halves[2 * at + LOW] = halves[2 * at - 2 + LOW]!;
        halves[2 * at + HIGH] = at - 1 === start ? 1 : halves[2 * at - 2 + HIGH]!;
      }
      halves[2 * at + LOW] = record;
      halves[2 * at + HIGH] = order;
    }
    for (let from = start, to = start + 1; from < end; from = to++) {
      while (to < end && halves[2 * to + HIGH] === 0) to++;
      if (to - from > 1) onTie(from, to);
    }
  }
}
