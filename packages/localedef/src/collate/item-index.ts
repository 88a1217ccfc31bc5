/** What an item is called: a character by its code point, and anything else by its name. */
export type Key = number | string;

/** One more than the last code point. */
export const CODE_POINTS = 0x110000;

/** A number of its own for a character or a name such as `S0061`, and -1 for any other key. */
function slotOf(key: Key): number {
  if (typeof key === "number") return key < CODE_POINTS ? key : -1;
  const letter = key.charCodeAt(0) - 64;
  let slot = letter > 0 && letter <= 26 && key.length <= 6 ? 1 : -1;
  for (let i = 1; slot > 0 && i < key.length; i++) {
    const code = key.charCodeAt(i);
    slot =
      code > 47 && code < 58 ? 16 * slot + code - 48 : code > 64 && code < 71 ? 16 * slot + code - 55 : -1;
  }
  return slot < 0 ? slot : (letter << 21) | slot;
}

/** The item of each key. A table has 160,000 keys in a few dense runs, which pages hold much faster than a map. */
export class ItemIndex {
  readonly #pages: Map<number, Int32Array>;
  readonly #others: Map<Key, number>;

  /** It begins empty, or as a copy. */
  constructor(from?: ItemIndex) {
    this.#pages = new Map(Array.from(from ? from.#pages : [], ([number, page]) => [number, page.slice()]));
    this.#others = new Map(from && from.#others);
  }

  /** The item of a key, or 0. */
  get(key: Key): number {
    const slot = slotOf(key);
    return (slot < 0 ? this.#others.get(key) : this.#pages.get(slot >> 8)?.[slot & 255]) ?? 0;
  }

  set(key: Key, item: number): void {
    const slot = slotOf(key);
    if (slot < 0) return void this.#others.set(key, item);
    let page = this.#pages.get(slot >> 8);
    if (!page) this.#pages.set(slot >> 8, (page = new Int32Array(256)));
    page[slot & 255] = item;
  }
}
