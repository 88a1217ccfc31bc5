import { ByteList, type ByteString, OUTPUT_SIZE } from "./byte-list.ts";
import type { LineOrder } from "./line-order.ts";
import { ENTRY, HEADER, HIGH, LOW, RecordSorter } from "./record-sorter.ts";

/** How much of each line's key is written at first. It tells most lines apart, and only the others get more. */
const FIRST_ROOM = 20;
/** How many records are fetched from memory together. */
const AT_ONCE = 128;

/** Lines to be sorted in memory. They lie in one buffer, so that what they take is known. */
export class Batch {
  readonly #order: LineOrder;
  readonly #size: number;
  /** Each has the offset of its end in the header, and its line after the key. */
  readonly #records: ByteList;
  /** Further parts of the keys of some lines that tie. Each has its line's record in the header. */
  readonly #parts = new ByteList();
  #sorter = new RecordSorter(0);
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
    this.#order.writeKey(line, records, FIRST_ROOM);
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
    for (let at = 0; at < this.#count;) {
      at = this.#print(at, Math.min(at + AT_ONCE, this.#count), output);
      if (output.length >= OUTPUT_SIZE) yield output.take();
    }
    this.#records.length = this.#count = 0;
    if (output.length) yield output.take();
  }

  /** Prints entries until the output is full, and gives the first that is left. */
  #print(start: number, end: number, output: ByteList): number {
    const records = this.#records;
    const { halves } = this.#sorter;
    // This only touches the lines. With no branch between them, the processor fetches many side by side.
    for (let i = start; i < end; i++) halves[2 * i + HIGH] = records.bytes[this.#lineEnd(i) - 1]!;
    let i = start;
    for (; i < end && output.length < OUTPUT_SIZE; i++)
      output.pushRange(records, this.#lineStart(i), this.#lineEnd(i));
    return i;
  }

  #lineStart(entry: number): number {
    return this.#records.view.getUint32(this.#sorter.halves[2 * entry + LOW]!, true);
  }

  #lineEnd(entry: number): number {
    return this.#records.view.getUint32(this.#sorter.halves[2 * entry + LOW]! + 4, true);
  }

  #sort(): void {
    const count = this.#count;
    if (this.#sorter.halves.length < 2 * count) this.#sorter = new RecordSorter(Math.ceil(1.1 * count));
    const { halves } = this.#sorter;
    for (let i = 0, record = 0; i < count; record = this.#lineEnd(i++)) halves[2 * i + LOW] = record;
    this.#sorter.sort(this.#records.view, 0, count, (start, end) => {
      const isWhole = this.#lineStart(start) < halves[2 * start + LOW]! + HEADER + FIRST_ROOM;
      if (isWhole || this.#areSame(start, end)) this.#settle(start, end);
      else this.#breakTie(start, end);
    });
  }

  /** Sorts lines whose keys begin alike by ever longer parts of the rest. */
  #breakTie(first: number, last: number): void {
    const { halves } = this.#sorter;
    const parts = this.#parts;
    const ties = [{ start: first, end: last, known: FIRST_ROOM }];
    for (let tie; (tie = ties.pop());) {
      const room = this.#writeParts(tie.start, tie.end, tie.known);
      const settled: [start: number, end: number][] = [];
      // A part begins with the last word that was known, so that it is never empty.
      const longest = HEADER + 4 + room - tie.known;
      this.#sorter.sort(parts.view, tie.start, tie.end, (start, end) => {
        const part = halves[2 * start + LOW]!;
        if (parts.view.getUint32(part, true) < part + longest) settled.push([start, end]);
        else ties.push({ start, end, known: room });
      });
      for (let i = tie.start; i < tie.end; i++)
        halves[2 * i + LOW] = parts.view.getUint32(halves[2 * i + LOW]! + 4, true);
      for (const [start, end] of settled) this.#settle(start, end);
    }
  }

  /** Points entries at the next parts of their keys, and gives how far those reach. They take about what the lines do. */
  #writeParts(start: number, end: number, known: number): number {
    const { halves } = this.#sorter;
    const parts = this.#parts;
    let size = 0;
    for (let i = start; i < end; i++) size += this.#lineEnd(i) - this.#lineStart(i);
    const room = known + FIRST_ROOM + 4 * Math.min(known, Math.floor(size / (end - start) / 4));
    parts.length = 0;
    for (let i = start; i < end; i++) {
      const part = parts.length;
      parts.reserve(HEADER);
      const key = (parts.length += HEADER);
      const line = this.#records.bytes.toString("latin1", this.#lineStart(i), this.#lineEnd(i) - 1);
      this.#order.writeKey(line, parts, room);
      parts.bytes.copyWithin(key, key + known - 4, parts.length);
      parts.length -= known - 4;
      parts.view.setUint32(part, parts.length, true);
      parts.view.setUint32(part + 4, halves[2 * i + LOW]!, true);
      halves[2 * i + LOW] = part;
    }
    return room;
  }

  #areSame(start: number, end: number): boolean {
    const { bytes } = this.#records;
    const from = this.#lineStart(start);
    const to = this.#lineEnd(start);
    for (let i = start + 1; i < end; i++) {
      // Only the last byte is a delimiter, so a shorter or longer line differs somewhere too.
      for (let at = from, shift = this.#lineStart(i) - from; at < to; at++)
        if (bytes[at] !== bytes[at + shift]) return false;
    }
    return true;
  }

  /** Of lines that tie for good, a unique order empties all but the first. */
  #settle(start: number, end: number): void {
    if (!this.#order.unique) return;
    for (let i = start + 1; i < end; i++)
      this.#records.view.setUint32(this.#sorter.halves[2 * i + LOW]!, this.#lineEnd(i), true);
  }
}
