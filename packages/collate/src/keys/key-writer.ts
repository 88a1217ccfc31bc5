import type { ElementIndex } from "../order/element-index.ts";
import { ElementReader } from "../order/element-reader.ts";
import { IntList } from "../order/int-list.ts";
import { isStraight, PrimaryReader, simplePrimary } from "../order/primary-reader.ts";
import type { KeyBytes } from "./key-bytes.ts";
import { LevelWriter } from "./level-writer.ts";
import { LONGEST_CODE, writeCode } from "./weight-codes.ts";
import { WordWriter } from "./word-writer.ts";

/** Writes the sort keys of one locale, each into an empty `key`. */
export interface KeyWriter {
  write(text: string, key: KeyBytes): void;
  /** Writes the key's beginning: `length` bytes or a few more, or else the whole first level. */
  writePrefix(text: string, key: KeyBytes, length: number): void;
}

const elements = new IntList();

/** The key writer of a locale that has levels. */
export class LevelKeyWriter implements KeyWriter {
  readonly #index: ElementIndex;
  readonly #reader: ElementReader;
  readonly #primaries: PrimaryReader | undefined;
  readonly #levels: readonly LevelWriter[];
  readonly #words: WordWriter | undefined;

  constructor(index: ElementIndex) {
    const { levels, codePoints } = index.data;
    this.#index = index;
    this.#reader = new ElementReader(index);
    this.#primaries = isStraight(levels[0]!) ? new PrimaryReader(index) : undefined;
    this.#levels = levels.map((level, i) => new LevelWriter(level, codePoints, i > 0 && !level.position));
    if (levels.length === 4 && levels[3]!.position) this.#words = new WordWriter(index, this.#levels);
  }

  write(text: string, key: KeyBytes): void {
    if (text.length > 0 && !this.#words?.write(text, key)) this.writePlainly(text, key);
  }

  /** Writes the key of any text but the empty one. */
  writePlainly(text: string, key: KeyBytes): void {
    const levels = this.#levels;
    this.#reader.split(text, elements);
    for (let i = 0; i < levels.length; i++) levels[i]!.write(elements, key);
  }

  writePrefix(text: string, key: KeyBytes, length: number): void {
    const index = this.#index;
    const primaries = this.#primaries;
    if (!primaries) return this.write(text, key);
    if (this.#words?.writePrefix(text, key, length)) return;
    const { codes } = this.#levels[0]!;
    const view = key.reserve(length + LONGEST_CODE);
    let offset = 0;
    let at = 0;
    for (
      let weight;
      at < text.length && offset < length && (weight = simplePrimary(index, text, at)) !== 0;
      at++
    )
      offset = writeCode(codes[weight]!, view, offset);
    if (at < text.length) {
      primaries.start(text, at);
      for (let weight; offset < length && (weight = primaries.next()) !== 0;)
        offset = writeCode(codes[weight]!, view, offset);
    }
    key.length = offset;
  }
}
