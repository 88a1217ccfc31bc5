import type { BinaryFile } from "../../binary-file.ts";
import { HEADER, ROW_SIZE, WORD_SIZE } from "./layout.ts";

/** Orders the NUL-terminated strings at two offsets, as `strcmp` does. */
export function compareStrings(a: Uint8Array, i: number, b: Uint8Array, j: number): number {
  while (a[i] && a[i] === b[j]) {
    i++;
    j++;
  }
  return a[i]! - b[j]!;
}

/**
 * The two tables of a `.mo` file, which give the length and the offset of each original and of its translation.
 * The format keeps the originals sorted, so its optional hash table is not needed.
 */
export class StringTables {
  readonly count: number;
  readonly #file: BinaryFile;
  readonly #originals: number;
  readonly #translations: number;
  /** The rows in the order of their originals, for a file whose writer did not sort them. */
  readonly #order: Uint32Array | undefined;

  /** Checks that every string lies within the file, and decodes none. */
  constructor(file: BinaryFile) {
    this.#file = file;
    this.count = file.word(HEADER.count);
    this.#originals = file.word(HEADER.originals);
    this.#translations = file.word(HEADER.translations);
    const { bytes } = file;
    const compareRows = (a: number, b: number): number =>
      compareStrings(bytes, this.#keyAt(a), bytes, this.#keyAt(b));

    let room = bytes.length;
    let sorted = true;
    for (let row = 0; row < this.count; row++) {
      this.#checkedLength(this.#translations + ROW_SIZE * row);
      room -= this.#checkedLength(this.#originals + ROW_SIZE * row);
      // Rows that all point at one long string would make the comparisons quadratic.
      if (room < 0) file.fail("its strings overlap", this.#originals + ROW_SIZE * row);
      if (sorted && row > 0) sorted = compareRows(row - 1, row) <= 0;
    }
    if (!sorted) this.#order = Uint32Array.from({ length: this.count }, (_, row) => row).sort(compareRows);
  }

  #checkedLength(entry: number): number {
    const file = this.#file;
    const length = file.word(entry);
    const last = file.bytes[file.word(entry + WORD_SIZE) + length];
    if (last !== 0)
      file.fail(`a string ${last ? "has the wrong length" : "lies past the file's end"}`, entry);
    return length;
  }

  #keyAt(row: number): number {
    return this.#file.word(this.#originals + ROW_SIZE * row + WORD_SIZE);
  }

  /** A row's original, less the plural that follows a NUL. */
  key(row: number): Uint8Array {
    const { bytes } = this.#file;
    return bytes.subarray(this.#keyAt(row), bytes.indexOf(0, this.#keyAt(row)));
  }

  /** Where a row's translation begins. */
  offsetOf(row: number): number {
    return this.#file.word(this.#translations + ROW_SIZE * row + WORD_SIZE);
  }

  /** A row's translation, with a NUL between plural forms. */
  translation(row: number): Uint8Array {
    return this.#file.slice(this.offsetOf(row), this.#file.word(this.#translations + ROW_SIZE * row));
  }

  /** The row of a NUL-terminated key. */
  find(key: Uint8Array): number | undefined {
    let [low, high] = [0, this.count];
    while (low < high) {
      const middle = (low + high) >>> 1;
      const row = this.#order?.[middle] ?? middle;
      const order = compareStrings(key, 0, this.#file.bytes, this.#keyAt(row));
      if (order === 0) return row;
      if (order < 0) high = middle;
      else low = middle + 1;
    }
    return undefined;
  }
}
