import type { CompiledFile } from "../compiled-file.ts";

/**
 * One of the two tables of a compiled `LC_COLLATE`. An element's entry has the number of its rule set in the high
 * byte. The rest tells where its weights are: a counted list for each level, one after the other.
 */
export interface Table {
  readonly elements: Elements;
  /** The entry that `strcoll` uses for what the locale does not define. */
  readonly undefinedEntry: number;
  /** The offset of an entry's first list. */
  offsetOf(entry: number): number;
  /** Adds the list at an offset to `weights`, and gives the offset of the next. */
  readList(offset: number, weights: number[]): number;
}

/** The number of an entry's rule set. */
export const ruleSetOf = (entry: number): number => entry >>> 24;

/** Where among the table's weights an entry's are. */
export const placeOf = (entry: number): number => entry & 0xffffff;

/** Collects the entries of a table's characters and contractions. */
export class Elements {
  readonly characters = new Map<number, number>();
  readonly sequences = new Map<string, number>();
  readonly #file: CompiledFile;
  #room: number;

  constructor(file: CompiledFile) {
    this.#file = file;
    this.#room = file.bytes.length;
  }

  /** Adds the element that is `prefix` and then one character. As in glibc's search, the first one found counts. */
  add(prefix: string, last: number, entry: number, offset: number): void {
    // A sound file spends more than this on each element, so a damaged one cannot grow without bound.
    this.#room -= 4 + prefix.length / 8;
    if (this.#room < 0) this.#file.fail("it lists more elements than it can hold", offset);
    if (!isCharacter(last)) return;
    if (prefix === "") {
      if (!this.characters.has(last)) this.characters.set(last, entry);
    } else {
      const text = prefix + String.fromCodePoint(last);
      if (!this.sequences.has(text)) this.sequences.set(text, entry);
    }
  }
}

/** Whether a C string can hold this code point. */
export function isCharacter(point: number): boolean {
  return point > 0 && point <= 0x10ffff && (point < 0xd800 || point > 0xdfff);
}
