/** What an item is called: a character by its code point, and anything else by its name. */
export type Key = number | string;

/** One more than the last code point. */
export const CODE_POINTS = 0x110000;

/** Enough for any code point, and for five hexadecimal digits after a leading 1. */
const NUMBER_BITS = 21;
const MOST_DIGITS = 5;
const PAGE_BITS = 8;
const PAGE_SIZE = 1 << PAGE_BITS;
const NO_SLOT = -1;

const [CODE_OF_0, CODE_OF_9, CODE_OF_A, CODE_OF_F, CODE_OF_Z] = [0x30, 0x39, 0x41, 0x46, 0x5a];

/** The value of a hexadecimal digit that is no small letter. */
function digitValue(code: number): number | undefined {
  if (code >= CODE_OF_0 && code <= CODE_OF_9) return code - CODE_OF_0;
  return code >= CODE_OF_A && code <= CODE_OF_F ? code - CODE_OF_A + 10 : undefined;
}

/**
 * A number of its own for a character, or for a name such as `S0061`, which is a capital and hexadecimal digits. A
 * character's is its code point, and a name's has the letter above the `NUMBER_BITS`.
 */
function slotOf(key: Key): number {
  if (typeof key === "number") return key < CODE_POINTS ? key : NO_SLOT;
  const letter = key.charCodeAt(0);
  if (!(letter >= CODE_OF_A && letter <= CODE_OF_Z) || key.length > 1 + MOST_DIGITS) return NO_SLOT;
  // The leading 1 tells S61 from S0061.
  let number = 1;
  for (let i = 1; i < key.length; i++) {
    const digit = digitValue(key.charCodeAt(i));
    if (digit === undefined) return NO_SLOT;
    number = 16 * number + digit;
  }
  return ((letter - CODE_OF_A + 1) << NUMBER_BITS) | number;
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
    if (slot === NO_SLOT) return this.#others.get(key) ?? 0;
    return this.#pages.get(slot >> PAGE_BITS)?.[slot % PAGE_SIZE] ?? 0;
  }

  set(key: Key, item: number): void {
    const slot = slotOf(key);
    if (slot === NO_SLOT) this.#others.set(key, item);
    else this.#pageOf(slot)[slot % PAGE_SIZE] = item;
  }

  #pageOf(slot: number): Int32Array {
    let page = this.#pages.get(slot >> PAGE_BITS);
    if (!page) {
      page = new Int32Array(PAGE_SIZE);
      this.#pages.set(slot >> PAGE_BITS, page);
    }
    return page;
  }
}
