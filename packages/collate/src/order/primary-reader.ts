import type { CollateLevel } from "../data.ts";
import type { ElementIndex } from "./element-index.ts";
import { ElementReader, END } from "./element-reader.ts";

/** Whether a level's weights are simply those of each element in turn, as in the first level of all glibc's locales. */
export function isStraight(level: CollateLevel): boolean {
  return !level.position && !level.backward.includes(1);
}

/**
 * The first-level weight of a unit that is an element by itself and has just one. For any other it is 0, and a
 * `PrimaryReader` must go on from there. An element must begin at `at`.
 */
export function simplePrimary({ primaries, continues }: ElementIndex, text: string, at: number): number {
  const weight = primaries[text.charCodeAt(at)]!;
  if (weight >= 0) return weight;
  return at + 1 < text.length && continues[text.charCodeAt(at + 1)] === 1 ? 0 : -weight;
}

/** Reads the weights of a straight first level one by one, so that most of a text need not be looked at. */
export class PrimaryReader {
  readonly #elements: ElementReader;
  readonly #starts: Int32Array;
  readonly #weights: Int32Array;
  #at = 0;
  #end = 0;

  constructor(index: ElementIndex) {
    this.#elements = new ElementReader(index);
    this.#starts = index.data.levels[0]!.starts;
    this.#weights = index.data.levels[0]!.weights;
  }

  /** Begins a text at an offset where an element begins. */
  start(text: string, at: number): void {
    this.#elements.start(text, at);
    this.#at = this.#end = 0;
  }

  /** The next weight, or 0 at the end. */
  next(): number {
    while (this.#at === this.#end) {
      const element = this.#elements.next();
      if (element === END) return 0;
      this.#at = this.#starts[element]!;
      this.#end = this.#starts[element + 1]!;
    }
    return this.#weights[this.#at++]!;
  }
}
