import { ByteList, type ByteString } from "./byte-list.ts";
import { compareKeys } from "./keys/key.ts";
import type { LineOrder } from "./line-order.ts";

/** A line that is this long starts with as many bytes of key, which are cheap: they are all of the first level. */
const FIRST_ROOM = 20;
/** A shorter one needs all levels anyway, and keeps them. */
const SHORT_LINE_ROOM = 64;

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
    this.#write(line.length < FIRST_ROOM ? SHORT_LINE_ROOM : FIRST_ROOM);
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
