import { endianness } from "node:os";

// An entry is a 64-bit number with a rank in its high half, and a record in its low one. So the engine's own sort of
// numbers orders entries by their ranks, and keeps the order of the records where those are equal.
const HALVES = 2;
const [RECORD, RANK] = endianness() === "LE" ? [0, 1] : [1, 0];

/** A list of records that is being put in order. */
export class Entries {
  readonly capacity: number;
  readonly #numbers: BigUint64Array;
  readonly #halves: Uint32Array;

  constructor(capacity: number) {
    this.capacity = capacity;
    this.#numbers = new BigUint64Array(capacity);
    this.#halves = new Uint32Array(this.#numbers.buffer);
  }

  record(entry: number): number {
    return this.#halves[HALVES * entry + RECORD]!;
  }

  setRecord(entry: number, record: number): void {
    this.#halves[HALVES * entry + RECORD] = record;
  }

  rank(entry: number): number {
    return this.#halves[HALVES * entry + RANK]!;
  }

  setRank(entry: number, rank: number): void {
    this.#halves[HALVES * entry + RANK] = rank;
  }

  /** Where the entries end that have the rank of the one at `start`. At most `end`. */
  endOfRank(start: number, end: number): number {
    let entry = start + 1;
    while (entry < end && this.rank(entry) === this.rank(start)) entry++;
    return entry;
  }

  sortByRank(start: number, end: number): void {
    if (this.endOfRank(start, end) < end) this.#numbers.subarray(start, end).sort();
  }
}
