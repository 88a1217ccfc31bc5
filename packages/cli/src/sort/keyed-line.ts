import { ByteList, type ByteString } from "./byte-list.ts";
import { compareKeys } from "./keys/key.ts";
import type { LineOrder } from "./line-order.ts";

/** Neighbours in a sorted file begin alike, so this is more than a batch starts with. */
const FIRST_ROOM = 48;

/** A line, and as much of its key as comparisons have needed. */
export class KeyedLine {
  line: ByteString = "";
  readonly #order: LineOrder;
  readonly #key = new ByteList();
  #room = 0;

  constructor(order: LineOrder) {
    this.#order = order;
  }

  set(line: ByteString): void {
    this.line = line;
    this.#write(FIRST_ROOM);
  }

  /** Negative if this line comes first, and 0 if they tie. */
  compare(other: KeyedLine): number {
    for (;;) {
      const length = Math.min(this.#key.length, other.#key.length);
      const order = compareKeys(this.#key.view, 0, length, other.#key.view, 0);
      if (order !== 0) return order;
      const shorter = this.#key.length === length ? this : other;
      if (length < shorter.#room || this.line === other.line) return 0;
      shorter.#write(4 * length);
    }
  }

  #write(room: number): void {
    this.#room = room;
    this.#key.length = 0;
    this.#order.writeKey(this.line, this.#key, room);
  }
}
