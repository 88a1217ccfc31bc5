import type { CompiledFile } from "./compiled-file.ts";

/** One more than the last code point. */
export const END_OF_UNICODE: number = 0x110000;

/** The five words that describe a table come before its top stage. */
const TOP_STAGE = 20;

/** One of glibc's three-stage tables of code points. Its offsets count from `start`, and 0 means that there is none. */
export interface Stages {
  readonly start: number;
  /** A code point shifted by this is its place in the top stage. */
  readonly topShift: number;
  readonly middleShift: number;
  readonly middleMask: number;
  readonly leafMask: number;
  /** The offset of a code point's block of the middle stage. */
  middleOf(point: number): number;
  /** The offset of a code point's leaf, given that of its middle block. */
  leafOf(point: number, middle: number): number;
}

/** Opens the three-stage table that an item holds. */
export function openStages(file: CompiledFile, item: number): Stages {
  const start = file.offsetOf(item);
  const word = (offset: number, index: number): number => file.wordAt(start + offset + 4 * index);
  const [topShift, topSize, middleShift] = [word(0, 0), word(0, 1), word(0, 2)];
  const [middleMask, leafMask] = [word(0, 3), word(0, 4)];
  return {
    start,
    topShift,
    middleShift,
    middleMask,
    leafMask,
    middleOf: (point) => (point >>> topShift < topSize ? word(TOP_STAGE, point >>> topShift) : 0),
    leafOf: (point, middle) => middle && word(middle, (point >>> middleShift) & middleMask),
  };
}
