import type { CollateLevel } from "../data.ts";
import { findElement } from "../order/element-index.ts";

// Users store keys. Whatever changes the bytes that this folder writes needs a new SORT_KEY_VERSION.
//
// Version 1: the empty text has an empty key. Any other has the weights of each level in turn, each level followed by
// END_OF_LEVEL. A level's weights are ranked from 1, and lead bytes are given out from 2, in that order.
// - The first weight of a printable ASCII character has a lead byte of its own.
// - Any other weight has the lead byte of its stretch, which is all weights between two of those. Its place in the
//   stretch follows, in base 254 with the digits 2 to 255, highest first, in as few digits as the stretch needs.
// - After the first level, unless the level has the `position` rule, the first weight of `a` is the common one, and its
//   runs are counted. It has 48 lead bytes from some L. While more than 23 of a run remain, L + 24 stands for 23. The
//   last n are L + 48 - n before a greater weight, and otherwise L + n.
// - At a `position` level, all weights of an element are ranked as one. An ignored element that a weight follows is
//   GAP_BYTE.

/** The longest run of the common weight that one byte stands for. */
const LONGEST_RUN = 24;

/** The most bytes that a weight takes. */
export const LONGEST_CODE = 4;

/** Follows each level. */
export const END_OF_LEVEL = 1;

/** Stands for an ignored element at a `position` level. */
export const GAP_BYTE = 255;

/** The printable ASCII characters begin with the space. */
const PRINTABLE_COUNT = 95;
const SPACE = 0x20;
const SMALL_A = 0x61;

/** No key holds a 0. */
const LEAST_BYTE = 2;
const TRAILS = 256 - LEAST_BYTE;

/** The bytes that stand for one level's weights in a key. They keep the weights' order, and none begins another. */
export interface WeightCodes {
  /** For each weight, up to four bytes, the first of them lowest. */
  readonly codes: Int32Array;
  /** The weight whose runs are counted, or 0. It has `2 * LONGEST_RUN` lead bytes, of which its code is the first. */
  readonly common: number;
}

/** Gives the weights from `first` up to `end` one lead byte, and as few bytes after it as tell them apart. */
function fillCodes(codes: Int32Array, first: number, end: number, lead: number): void {
  let trails = 0;
  while (TRAILS ** trails < end - first) trails++;
  for (let weight = first; weight < end; weight++) {
    let code = 0;
    for (let i = 0, rest = weight - first; i < trails; i++, rest = (rest / TRAILS) | 0)
      code = (code << 8) | (LEAST_BYTE + (rest % TRAILS));
    codes[weight] = (code << 8) | lead;
  }
}

/**
 * Chooses a level's codes. The first weight of each printable ASCII character gets a single byte, and each stretch
 * of weights between those shares a lead byte: 191 at most. With `countRuns`, the weight of `a` is the common one.
 */
export function assignCodes(level: CollateLevel, codePoints: Int32Array, countRuns: boolean): WeightCodes {
  const { starts, weights, greatest } = level;
  const firstWeight = (point: number): number => {
    const element = findElement(codePoints, point);
    return starts[element]! < starts[element + 1]! ? weights[starts[element]!]! : 0;
  };
  const short = new Set(
    Int32Array.from({ length: PRINTABLE_COUNT }, (_, i) => firstWeight(SPACE + i)).sort(),
  );
  short.delete(0);
  const common = countRuns ? firstWeight(SMALL_A) : 0;

  const codes = new Int32Array(greatest + 1);
  let lead = LEAST_BYTE;
  let next = 1;
  for (const weight of short) {
    if (next < weight) fillCodes(codes, next, weight, lead++);
    codes[weight] = lead;
    lead += weight === common ? 2 * LONGEST_RUN : 1;
    next = weight + 1;
  }
  fillCodes(codes, next, greatest + 1, lead);
  return { codes, common };
}

/** How many bytes a code has. */
export function codeLength(code: number): number {
  return LONGEST_CODE - (Math.clz32(code) >> 3);
}

/** Writes the bytes of a code, and gives the offset after them. There must be room for `LONGEST_CODE`. */
export function writeCode(code: number, view: DataView, offset: number): number {
  view.setInt32(offset, code, true);
  return offset + codeLength(code);
}

/**
 * Writes a run of the common weight, which the code `next` ends. Of two runs, the longer sorts later if a lesser
 * weight ends the shorter, and earlier if a greater one does. So the lead bytes count up, then down, and the one
 * between means "and more".
 */
export function writeRun(
  common: number,
  length: number,
  next: number,
  view: DataView,
  offset: number,
): number {
  let at = offset;
  let rest = length;
  for (; rest >= LONGEST_RUN; rest -= LONGEST_RUN - 1) view.setUint8(at++, common + LONGEST_RUN);
  const lead = (next & 0xff) > common ? common + 2 * LONGEST_RUN - rest : common + rest;
  view.setUint8(at, lead);
  return at + 1;
}
