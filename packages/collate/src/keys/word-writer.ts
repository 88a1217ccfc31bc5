import type { ElementIndex } from "../order/element-index.ts";
import { IntList } from "../order/int-list.ts";
import type { KeyBytes } from "./key-bytes.ts";
import type { LevelWriter } from "./level-writer.ts";
import { END_OF_LEVEL, LONGEST_CODE, writeCode, writeRun } from "./weight-codes.ts";

const LONGEST_WORD = 255;

// The record of a UTF-16 unit: its code at the first level, that at the last, and its element unless that is common.
const FIRST_CODE = 0;
const LAST_CODE = 1;
const ELEMENT = 2;
const RECORD_SIZE = 3;

const lastLevel = new DataView(new ArrayBuffer(LONGEST_CODE * (LONGEST_WORD + 1)));
const lastLevelBytes = new Uint8Array(lastLevel.buffer);
/** The elements for the middle levels. A run of those that are common in both is its length, negated. */
const middle = new IntList();

/** The tuned writer, for words in the usual four levels. It reads a text once, where the plain one does five times. */
export class WordWriter {
  readonly #index: ElementIndex;
  readonly #levels: readonly LevelWriter[];
  /** A record for each unit that was met and can be served. */
  readonly #units = new Int32Array(RECORD_SIZE * 0x10000);
  /** The two codes of those that are common and have a byte for each, as small Latin letters do. */
  readonly #pairs = new Uint16Array(0x10000);

  constructor(index: ElementIndex, levels: readonly LevelWriter[]) {
    this.#index = index;
    this.#levels = levels;
  }

  /** Writes a key, or else gives false and leaves it empty. */
  write(text: string, key: KeyBytes): boolean {
    const { length } = text;
    if (length > LONGEST_WORD) return false;
    const units = this.#units;
    const pairs = this.#pairs;
    const { values } = middle;
    const lastView = lastLevel;
    let view = key.reserve(2 * LONGEST_CODE * (length + 1));
    const { bytes } = key;
    const lastBytes = lastLevelBytes;
    let offset = 0;
    let lastLength = 0;
    let count = 0;
    let runStart = 0;
    for (let at = 0; at < length; at++) {
      const unit = text.charCodeAt(at);
      const pair = pairs[unit]!;
      if (pair !== 0) {
        bytes[offset] = pair;
        lastBytes[lastLength] = pair >> 8;
        offset = (offset + 1) | 0;
        lastLength = (lastLength + 1) | 0;
        continue;
      }
      const record = RECORD_SIZE * unit;
      const first = units[record + FIRST_CODE]!;
      // Starting anew keeps calls out of the loop, which then runs in registers.
      if (first === 0) return this.#learn(unit) && this.write(text, key);
      offset = writeCode(first, view, offset);
      lastLength = writeCode(units[record + LAST_CODE]!, lastView, lastLength);
      const element = units[record + ELEMENT]!;
      if (element === 0) continue;
      if (at > runStart) values[count++] = runStart - at;
      values[count++] = element;
      runStart = at + 1;
    }
    if (length > runStart) values[count++] = runStart - length;
    middle.length = count;
    view.setUint8(offset++, END_OF_LEVEL);

    for (let i = 1; i < 3; i++) {
      const level = this.#levels[i]!;
      // With no uncommon element, the level is one run.
      if (runStart === 0) {
        offset = writeRun(level.common, length, END_OF_LEVEL, view, offset);
        view.setUint8(offset++, END_OF_LEVEL);
      } else {
        key.length = offset;
        level.write(middle, key);
        offset = key.length;
      }
    }
    view = key.reserve(offset + lastLength + 4);
    for (let at = 0; at < lastLength; at += 4) view.setInt32(offset + at, lastView.getInt32(at, true), true);
    view.setUint8(offset + lastLength, END_OF_LEVEL);
    key.length = offset + lastLength + 1;
    return true;
  }

  /** Writes the first level, or `length` bytes of it and a few more, or else gives false and leaves the key empty. */
  writePrefix(text: string, key: KeyBytes, length: number): boolean {
    const units = this.#units;
    const view = key.reserve(length + LONGEST_CODE);
    let offset = 0;
    for (let at = 0; at < text.length; at++) {
      const first = units[RECORD_SIZE * text.charCodeAt(at) + FIRST_CODE]!;
      if (first === 0)
        return at < LONGEST_WORD && this.#learn(text.charCodeAt(at)) && this.writePrefix(text, key, length);
      // Only now is it sure that no contraction goes on here.
      if (offset >= length) break;
      offset = writeCode(first, view, offset);
    }
    key.length = offset;
    return true;
  }

  /** A contraction holds a unit that is refused here, so a unit that only begins one can be served. */
  #learn(unit: number): boolean {
    const { byUnit, continues, data } = this.#index;
    const entry = byUnit[unit]!;
    const element = entry < 0 ? ~entry : entry;
    if (element === 0 || continues[unit] === 1) return false;
    for (const { backward } of data.levels) if (backward[element] === 1) return false;
    const levels = this.#levels;
    const first = levels[0]!.codeOf(element);
    const last = levels[3]!.codeOf(element);
    if (first === 0 || last === 0) return false;
    const isCommon = [1, 2].every((i) => levels[i]!.codeOf(element) === levels[i]!.common);
    this.#units.set([first, last, isCommon ? 0 : element], RECORD_SIZE * unit);
    if (isCommon && (first | last) >>> 8 === 0) this.#pairs[unit] = first | (last << 8);
    return true;
  }
}
