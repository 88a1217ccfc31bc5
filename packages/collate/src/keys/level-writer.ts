import type { CollateLevel } from "../data.ts";
import type { IntList } from "../order/int-list.ts";
import { reorder } from "../order/weigh.ts";
import type { KeyBytes } from "./key-bytes.ts";
import {
  assignCodes,
  codeLength,
  END_OF_LEVEL,
  GAP_BYTE,
  LONGEST_CODE,
  writeCode,
  writeRun,
} from "./weight-codes.ts";

/** Writes one level of keys. */
export class LevelWriter {
  /** The code of each weight. */
  readonly codes: Int32Array;
  /** The code of the common weight, or else `END_OF_LEVEL`, which is no weight's. */
  readonly common: number;
  readonly #level: CollateLevel;

  constructor(level: CollateLevel, codePoints: Int32Array, countRuns: boolean) {
    const { codes, common } = assignCodes(level, codePoints, countRuns);
    this.codes = codes;
    this.common = common ? codes[common]! : END_OF_LEVEL;
    this.#level = level;
  }

  /** The codes of an element's weights, joined into one. 0 if it has none, or they are too long for that. */
  codeOf(element: number): number {
    const { starts, weights } = this.#level;
    let joined = 0;
    for (let i = starts[element + 1]! - 1; i >= starts[element]!; i--) {
      const code = this.codes[weights[i]!]!;
      if (codeLength(joined) + codeLength(code) > LONGEST_CODE) return 0;
      joined = (joined << (8 * codeLength(code))) | code;
    }
    return joined;
  }

  /** Adds the level of a text's elements to a key. Among forward ones, `-n` may stand for `n` common weights. */
  write(elements: IntList, key: KeyBytes, reordered = false): void {
    const { codes, common } = this;
    const { starts, weights, backward, position } = this.#level;
    const { values, length } = elements;
    let offset = key.length;
    let run = 0;
    let gaps = 0;
    for (let at = 0; at < length; at++) {
      const element = values[at]!;
      if (element < 0) {
        run -= element;
        continue;
      }
      if (backward[element] === 1 && !reordered) return this.write(reorder(this.#level, elements), key, true);
      const end = starts[element + 1]!;
      let i = starts[element]!;
      if (i === end && position) gaps++;
      for (; i < end; i++) {
        const code = codes[weights[i]!]!;
        if (code === common) run++;
        else {
          const view = key.reserve(offset + run + gaps + LONGEST_CODE);
          if (run > 0) offset = writeRun(common, run, code, view, offset);
          for (run = 0; gaps > 0; gaps--) view.setUint8(offset++, GAP_BYTE);
          offset = writeCode(code, view, offset);
        }
      }
    }
    const view = key.reserve(offset + run + 1);
    if (run > 0) offset = writeRun(common, run, END_OF_LEVEL, view, offset);
    view.setUint8(offset, END_OF_LEVEL);
    key.length = offset + 1;
  }
}
