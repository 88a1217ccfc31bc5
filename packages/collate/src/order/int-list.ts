const USUAL_CAPACITY = 1024;

/** A list of integers that is reused from call to call, so that short strings need no allocation. */
export class IntList {
  values = new Int32Array(USUAL_CAPACITY);
  length = 0;

  /** Empties the list, and gives back the memory that a long string took. */
  clear(): void {
    if (this.values.length > USUAL_CAPACITY) this.values = new Int32Array(USUAL_CAPACITY);
    this.length = 0;
  }

  push(value: number): void {
    if (this.length === this.values.length) this.#grow();
    this.values[this.length++] = value;
  }

  #grow(): void {
    const values = new Int32Array(2 * this.length);
    values.set(this.values);
    this.values = values;
  }
}

/** Orders two lists by their first difference, or else by length. */
export function compareLists(a: IntList, b: IntList): number {
  const length = Math.min(a.length, b.length);
  for (let i = 0; i < length; i++)
    if (a.values[i] !== b.values[i]) return a.values[i]! < b.values[i]! ? -1 : 1;
  return Math.sign(a.length - b.length);
}
