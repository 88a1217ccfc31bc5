import type { CollateLevel } from "../data.ts";
import { findElement } from "../order/element-index.ts";
import type { IntList } from "../order/int-list.ts";

// Users store keys. Whatever changes the bytes that this folder writes needs a new SORT_KEY_VERSION.

/** The longest run of the common weight that one byte stands for. */
export const LONGEST_RUN = 24;

const FIRST_LEAD = 2;
/** The bytes after a lead byte are 1 to 255, so that a key holds no NUL. */
const TRAILS = 255;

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
      code = (code << 8) | (1 + (rest % TRAILS));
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
  const short = new Set(Int32Array.from({ length: 95 }, (_, i) => firstWeight(0x20 + i)).sort());
  short.delete(0);
  const common = countRuns ? firstWeight(0x61) : 0;

  const codes = new Int32Array(greatest + 1);
  let lead = FIRST_LEAD;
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

/** Adds the bytes of a code to a key. */
export function writeCode(code: number, key: IntList): void {
  for (let rest = code; rest !== 0; rest >>>= 8) key.push(rest & 0xff);
}
