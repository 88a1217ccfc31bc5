import type { Block } from "./block.ts";
import { type ByteString, TEXT_SIZE } from "./byte-list.ts";
import { Entries } from "./entries.ts";
import type { LineOrder } from "./line-order.ts";
import { Records, WORD } from "./records.ts";
import { sortEntries } from "./sort-entries.ts";

/** How much of each line's key is written at first. It tells most lines apart, and only the others get more. */
const FIRST_ROOM = 20;
/** Blocks differ a little in their lines, so a list of entries is made this much longer than one needs. */
const GROWTH = 1.1;

/** Sorts the lines of one block after another, in the same memory. */
export class BlockSorter {
  readonly #order: LineOrder;
  /** A record for each line. The line follows the key, and the link is the line's end. */
  readonly #lines = new Records();
  /** Further parts of the keys of some lines that tie. The link of each is its line's record. */
  readonly #parts = new Records();
  #entries = new Entries(0);
  #count = 0;

  constructor(order: LineOrder) {
    this.#order = order;
  }

  /** Sorts a block in place. A unique order may shorten it. */
  sort(block: Block): Block {
    this.#read(block);
    this.#makeEntries();
    const lines = this.#lines;
    sortEntries(this.#entries, lines, 0, this.#count, (start, end) => {
      const isWhole = lines.keyLength(this.#entries.record(start)) < FIRST_ROOM;
      if (isWhole || this.#areSame(start, end)) this.#settle(start, end);
      else this.#breakTie(start, end);
    });
    return this.#write(block);
  }

  #read(block: Block): void {
    const { delimiter } = this.#order;
    this.#lines.length = this.#count = 0;
    for (let start = 0, end; start < block.length; start = end) {
      end = block.indexOf(delimiter, Math.min(start + TEXT_SIZE, block.length - 1)) + 1;
      const text = block.toString("latin1", start, end);
      for (let from = 0, to; from < text.length; from = to + 1) {
        to = text.indexOf(delimiter, from);
        this.#add(text.slice(from, to));
      }
    }
  }

  #add(line: ByteString): void {
    const lines = this.#lines;
    const record = lines.begin();
    this.#order.writeKey(line, lines, FIRST_ROOM);
    lines.endKey(record);
    lines.pushString(line);
    lines.push(this.#order.delimiter.charCodeAt(0));
    lines.setLink(record, lines.length);
    this.#count++;
  }

  #makeEntries(): void {
    if (this.#entries.capacity < this.#count) this.#entries = new Entries(Math.ceil(GROWTH * this.#count));
    for (let i = 0, record = 0; i < this.#count; record = this.#lineEnd(i++))
      this.#entries.setRecord(i, record);
  }

  #write(block: Block): Block {
    const { bytes } = this.#lines;
    let length = 0;
    for (let i = 0; i < this.#count; i++) {
      for (let at = this.#lineStart(i), end = this.#lineEnd(i); at < end; at++) block[length++] = bytes[at]!;
    }
    return block.subarray(0, length);
  }

  #lineStart(entry: number): number {
    return this.#lines.keyEnd(this.#entries.record(entry));
  }

  #lineEnd(entry: number): number {
    return this.#lines.link(this.#entries.record(entry));
  }

  /** Sorts lines whose keys begin alike by ever longer parts of the rest. */
  #breakTie(first: number, last: number): void {
    const entries = this.#entries;
    const parts = this.#parts;
    const ties = [{ start: first, end: last, known: FIRST_ROOM }];
    for (let tie; (tie = ties.pop());) {
      const room = this.#writeParts(tie.start, tie.end, tie.known);
      const settled: [start: number, end: number][] = [];
      const longest = WORD + room - tie.known;
      sortEntries(entries, parts, tie.start, tie.end, (start, end) => {
        if (parts.keyLength(entries.record(start)) < longest) settled.push([start, end]);
        else ties.push({ start, end, known: room });
      });
      for (let i = tie.start; i < tie.end; i++) entries.setRecord(i, parts.link(entries.record(i)));
      for (const [start, end] of settled) this.#settle(start, end);
    }
  }

  /** Points entries at the next parts of their keys, and gives how far those reach. They take about what the lines do. */
  #writeParts(start: number, end: number, known: number): number {
    const parts = this.#parts;
    let size = 0;
    for (let i = start; i < end; i++) size += this.#lineEnd(i) - this.#lineStart(i);
    const wordsOfLine = Math.floor(size / (end - start) / WORD);
    const room = known + FIRST_ROOM + WORD * Math.min(known, wordsOfLine);
    // A part begins with the last word that was known, so that it is never empty.
    const skipped = known - WORD;
    parts.length = 0;
    for (let i = start; i < end; i++) {
      const part = parts.begin();
      const line = this.#lines.bytes.toString("latin1", this.#lineStart(i), this.#lineEnd(i) - 1);
      this.#order.writeKey(line, parts, room);
      parts.bytes.copyWithin(parts.keyStart(part), parts.keyStart(part) + skipped, parts.length);
      parts.length -= skipped;
      parts.endKey(part);
      parts.setLink(part, this.#entries.record(i));
      this.#entries.setRecord(i, part);
    }
    return room;
  }

  #areSame(start: number, end: number): boolean {
    const { bytes } = this.#lines;
    const from = this.#lineStart(start);
    const to = this.#lineEnd(start);
    for (let i = start + 1; i < end; i++) {
      // Only the last byte is a delimiter, so a shorter or longer line differs somewhere too.
      for (let at = from, shift = this.#lineStart(i) - from; at < to; at++)
        if (bytes[at] !== bytes[at + shift]) return false;
    }
    return true;
  }

  /** Of lines that tie for good, a unique order keeps the first. The others become empty: their keys take their room. */
  #settle(start: number, end: number): void {
    if (!this.#order.unique) return;
    for (let i = start + 1; i < end; i++) this.#lines.endKey(this.#entries.record(i), this.#lineEnd(i));
  }
}
