const USUAL_CAPACITY = 4096;

/**
 * A list of integers that is reused from call to call, so that short strings need no allocation. Hot loops `reserve`
 * room, write to `values` themselves, and then set `length`.
 */
export class IntList {
  values = new Int32Array(USUAL_CAPACITY);
  length = 0;
  #capacity = USUAL_CAPACITY;

  /** Empties the list, and gives back the memory that a long string took. */
  clear(): void {
    this.length = 0;
    if (this.#capacity > USUAL_CAPACITY) this.values = new Int32Array((this.#capacity = USUAL_CAPACITY));
  }

  /** Makes room for a length of `capacity`, and gives `values`. */
  reserve(capacity: number): Int32Array {
    if (capacity > this.#capacity) this.#grow(capacity);
    return this.values;
  }

  push(value: number): void {
    this.reserve(this.length + 1)[this.length++] = value;
  }

  #grow(capacity: number): void {
    const { values } = this;
    this.#capacity = Math.max(capacity, 2 * this.#capacity);
    this.values = new Int32Array(this.#capacity);
    this.values.set(values);
  }
}

/** Orders two lists by their first difference, or else by length. */
export function compareLists(
  { values: a, length: endA }: IntList,
  { values: b, length: endB }: IntList,
): number {
  for (let i = 0; i < endA && i < endB; i++) if (a[i] !== b[i]) return a[i]! < b[i]! ? -1 : 1;
  return Math.sign(endA - endB);
}
