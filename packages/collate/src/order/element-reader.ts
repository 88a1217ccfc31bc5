import { type ElementIndex, findElement } from "./element-index.ts";
import type { IntList } from "./int-list.ts";

/** What `next` gives at the end of the text. */
export const END = -1;

/** How many bytes glibc would see. A lone surrogate stands for one byte that is no character. */
function byteCount(point: number): number {
  if (point < 0x80 || (point >= 0xd800 && point < 0xe000)) return 1;
  return point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
}

/** Cuts text into a locale's elements. */
export class ElementReader {
  readonly #index: ElementIndex;
  #text = "";
  #at = 0;
  #undefinedBytes = 0;

  constructor(index: ElementIndex) {
    this.#index = index;
  }

  /** Begins a text at an offset where an element begins. */
  start(text: string, at: number): void {
    this.#text = text;
    this.#at = at;
    this.#undefinedBytes = 0;
  }

  /** The next element, or `END`. */
  next(): number {
    if (this.#undefinedBytes > 0) {
      this.#undefinedBytes--;
      return 0;
    }
    if (this.#at >= this.#text.length) return END;
    const element = this.#index.byUnit[this.#text.charCodeAt(this.#at)]!;
    if (element <= 0) return (element < 0 && this.#readContraction()) || this.#readCharacter(element);
    this.#at++;
    return element;
  }

  /** Puts all elements of a text in a list. */
  split(text: string, elements: IntList): void {
    const { byUnit } = this.#index;
    elements.clear();
    const values = elements.reserve(text.length);
    let at = 0;
    // Most texts have one element for each unit.
    for (let element; at < text.length && (element = byUnit[text.charCodeAt(at)]!) > 0;)
      values[at++] = element;
    elements.length = at;
    this.start(text, at);
    for (let element = this.next(); element !== END; element = this.next()) elements.push(element);
  }

  #readContraction(): number {
    const text = this.#text;
    const at = this.#at;
    if (at + 1 === text.length || !this.#index.continues[text.charCodeAt(at + 1)]) return 0;
    const second = text.charCodeAt(at + 1);
    for (const contraction of this.#index.contractions.get(text.charCodeAt(at))!) {
      if (contraction[0].charCodeAt(1) !== second || !text.startsWith(contraction[0], at)) continue;
      this.#at += contraction[0].length;
      return contraction[1];
    }
    return 0;
  }

  #readCharacter(entry: number): number {
    const { data } = this.#index;
    const point = this.#text.codePointAt(this.#at)!;
    const element = point > 0xffff ? findElement(data.codePoints, point) : entry && ~entry;
    this.#at += point > 0xffff ? 2 : 1;
    if (element === 0 && data.undefinedPerByte) this.#undefinedBytes = byteCount(point) - 1;
    return element;
  }
}
