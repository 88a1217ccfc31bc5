import type { Steps } from "@loc/ctype";
import type { CompiledFile } from "../compiled-file.ts";
import { END_OF_UNICODE, openStages } from "../stages.ts";

/** What the leaves of a table hold. */
export interface Leaves {
  /** The value of a code point that the table leaves out. */
  readonly missing: number;
  /** How many code points one entry of a leaf covers, as a power of two. */
  readonly shift: number;
  /** Reports the values of the leaf at an offset: `count` entries, the first of which is for the code point `first`. */
  read(file: CompiledFile, offset: number, count: number, first: number, add: AddStep): void;
}

/** Says that a value holds from a code point on. */
export type AddStep = (start: number, value: number) => void;

/** A class: a bit for each code point. */
export const BITS: Leaves = {
  missing: 0,
  shift: 5,
  read(file, offset, count, first, add) {
    for (let i = 0; i < count; i++) {
      const word = file.wordAt(offset + 4 * i) | 0;
      const isUniform = word === 0 || word === ~0;
      const bits = isUniform ? 1 : 32;
      for (let bit = 0; bit < bits; bit++) add(first + 32 * i + bit, (word >>> bit) & 1);
    }
  },
};

/** Widths: a byte for each code point, with 255 for those that are not printable. */
export const WIDTHS: Leaves = {
  missing: -1,
  shift: 0,
  read(file, offset, count, first, add) {
    for (let i = 0; i < count; i++) {
      const width = file.bytes[offset + i] ?? file.fail("the file ends too soon", offset + i);
      add(first + i, width === 0xff ? -1 : width);
    }
  },
};

/** A case mapping: what to add to each code point. */
export const DIFFERENCES: Leaves = {
  missing: 0,
  shift: 0,
  read(file, offset, count, first, add) {
    for (let i = 0; i < count; i++) {
      const difference = file.wordAt(offset + 4 * i) | 0;
      if ((first + i + difference) >>> 0 >= END_OF_UNICODE)
        file.fail("it maps a letter to something that is no character", offset + 4 * i);
      add(first + i, difference);
    }
  },
};

/** Reads a three-stage table whole. */
export function readSparseTable(file: CompiledFile, item: number, leaves: Leaves): Steps {
  const { start, topShift, middleShift, middleMask, leafMask, middleOf, leafOf } = openStages(file, item);
  const [middleSize, leafSize] = [middleMask + 1, leafMask + 1];
  const leafSpan = leafSize * 2 ** leaves.shift;
  if (topShift > 31 || leafSpan !== 2 ** middleShift || middleSize * leafSpan !== 2 ** topShift)
    file.fail("a table of characters has an impossible shape", start);

  const starts: number[] = [];
  const values: number[] = [];
  const add: AddStep = (point, value) => {
    if (value === values[values.length - 1]) return;
    starts.push(point);
    values.push(value);
  };
  for (let point = 0; point < END_OF_UNICODE;) {
    const middle = middleOf(point);
    const leaf = leafOf(point, middle);
    const count = Math.min(leafSize, (END_OF_UNICODE - point) >> leaves.shift);
    if (leaf) leaves.read(file, start + leaf, count, point, add);
    else add(point, leaves.missing);
    point += middle ? leafSpan : 2 ** topShift;
  }
  return { starts: Int32Array.from(starts), values: Int32Array.from(values) };
}
