import { endianness } from "node:os";
import { ByteList, type ByteString } from "./byte-list.ts";
import { compareKeys } from "./keys/key.ts";
import type { LineOrder } from "./line-order.ts";

/** A record is the offsets of its line's start and end, then the key, then the line. */
const HEADER = 8;
/** The bytes of a record's entry: a word of its key in the high half, and its offset in the low one. */
const ENTRY = 8;
const [LOW, HIGH] = endianness() === "LE" ? [0, 1] : [1, 0];
/** Up to this many records are compared instead. */
const FEW = 12;
/** How many records are fetched from memory together. */
const AT_ONCE = 128;

/** How many bytes are written at a time. */
export const OUTPUT_SIZE = 1 << 18;

/** Lines and their keys, to be sorted in memory. They lie in one buffer, so that what they take is known. */
export class Batch {
  readonly #order: LineOrder;
  readonly #size: number;
  readonly #records: ByteList;
  #entries = new BigUint64Array();
  #halves = new Uint32Array();
  #count = 0;

  /** Memory is only taken as it is written to. */
  constructor(order: LineOrder, size: number) {
    this.#order = order;
    this.#size = size;
    this.#records = new ByteList(size + OUTPUT_SIZE);
  }

  /** Adds a line, and tells whether there is room for more. */
  add(line: ByteString): boolean {
    const records = this.#records;
    const record = records.length;
    records.reserve(HEADER);
    records.length += HEADER;
    this.#order.writeKey(line, records);
    records.view.setUint32(record, records.length, true);
    records.pushString(line);
    records.push(this.#order.delimiter.charCodeAt(0));
    records.view.setUint32(record + 4, records.length, true);
    return records.length + ENTRY * ++this.#count < this.#size;
  }

  /** Empties the batch, and gives its lines in order. A chunk is valid until the next is asked for. */
  *drain(): Generator<Uint8Array> {
    this.#records.reserve(3);
    this.#sort();
    const output = new ByteList(2 * OUTPUT_SIZE);
    for (let start = 0; start < this.#count; start += AT_ONCE) {
      const end = Math.min(start + AT_ONCE, this.#count);
      this.#prefetch(start, end);
      for (let i = start; i < end;) {
        i = this.#print(i, end, output);
        if (output.length >= OUTPUT_SIZE) yield output.take();
      }
    }
    this.#records.length = this.#count = 0;
    if (output.length) yield output.take();
  }

  /** Touches the lines of some entries. With no branch between them, the processor fetches many side by side. */
  #prefetch(start: number, end: number): void {
    const { view, bytes } = this.#records;
    const halves = this.#halves;
    for (let i = start; i < end; i++)
      halves[2 * i + HIGH] = bytes[view.getUint32(halves[2 * i + LOW]! + 4, true) - 1]!;
  }

  /** Prints entries until the output is full, and gives the first that is left. */
  #print(start: number, end: number, output: ByteList): number {
    const records = this.#records;
    const { view } = records;
    const halves = this.#halves;
    let i = start;
    for (; i < end && output.length < OUTPUT_SIZE; i++) {
      const record = halves[2 * i + LOW]!;
      if (this.#order.unique && i > 0 && this.#compare(record, halves[2 * i - 2 + LOW]!, HEADER) === 0)
        continue;
      output.pushRange(records, view.getUint32(record, true), view.getUint32(record + 4, true));
    }
    return i;
  }

  /**
   * Sorts entries as numbers, then each stretch that ties by the next word of its keys, and so on. Offsets break
   * the last ties, which keeps equal lines in their order.
   */
  #sort(): void {
    if (this.#entries.length < this.#count) this.#entries = new BigUint64Array(Math.ceil(1.1 * this.#count));
    const halves = (this.#halves = new Uint32Array(this.#entries.buffer));
    const { view } = this.#records;
    for (let i = 0, record = 0; i < this.#count; i++, record = view.getUint32(record + 4, true))
      halves[2 * i + LOW] = record;

    const stretches = [0, this.#count, HEADER];
    while (stretches.length) {
      const depth = stretches.pop()!;
      const end = stretches.pop()!;
      const start = stretches.pop()!;
      for (let i = start; i < end; i++) halves[2 * i + HIGH] = view.getUint32(halves[2 * i + LOW]! + depth);
      let alike = start + 1;
      while (alike < end && halves[2 * alike + HIGH] === halves[2 * start + HIGH]) alike++;
      if (alike < end) this.#entries.subarray(start, end).sort();
      for (let from = start, to = start; from < end; from = to) {
        while (to < end && halves[2 * to + HIGH] === halves[2 * from + HIGH]) to++;
        if (to - from === 1) continue;
        const record = halves[2 * from + LOW]!;
        if (to - from <= FEW) this.#insertionSort(from, to, depth + 4);
        else if (record + depth + 4 < view.getUint32(record, true)) stretches.push(from, to, depth + 4);
      }
    }
  }

  #insertionSort(start: number, end: number, depth: number): void {
    const halves = this.#halves;
    for (let i = start + 1; i < end; i++) {
      const record = halves[2 * i + LOW]!;
      let at = 2 * i + LOW;
      for (; at > 2 * start + LOW && this.#compare(record, halves[at - 2]!, depth) < 0; at -= 2)
        halves[at] = halves[at - 2]!;
      halves[at] = record;
    }
  }

  /** Orders the keys of two records that agree in their first `depth` bytes. */
  #compare(a: number, b: number, depth: number): number {
    const { view } = this.#records;
    return compareKeys(view, a + depth, view.getUint32(a, true), view, b + depth);
  }
}
