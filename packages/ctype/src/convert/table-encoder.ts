import { unpackLists, unpackSteps } from "../bundled/lists.ts";
import type { PackedCodeset } from "../bundled/packed-codeset.ts";
import type { Steps } from "../steps.ts";
import { type Encoded, isTag } from "./codec.ts";
import { encodeFourByte } from "./four-byte.ts";

/** A character below this, when it is not ASCII, may begin a pair. */
const END_OF_PAIR_STARTS = 0x100;

/** Encodes a legacy codeset. */
export class TableEncoder {
  /** By code point. 0 is for none. */
  readonly #codes: Int32Array;
  /** The codes of pairs, by their text. */
  readonly #pairs = new Map<string, number>();
  readonly #fourByte: Steps | undefined;
  /** The most bytes of any code. */
  readonly #longest: number;

  constructor(packed: PackedCodeset) {
    const tables = [packed.both, packed.encodeOnly].flatMap((lists) => (lists ? [unpackLists(lists)] : []));
    const { recoded = [] } = packed;
    tables.push([0, 1].map((column) => Int32Array.from(recoded, (row) => row[column]!)));
    const greatest = tables.map(([, points]) => points!.reduce((a, b) => Math.max(a, b), 0));
    this.#codes = new Int32Array(Math.max(...greatest) + 1);
    let bits = packed.fourByte ? -1 : 1;
    for (const [codes, points] of tables) {
      codes!.forEach((code, i) => (bits |= this.#codes[points![i]!] = code));
    }
    this.#longest = 4 - (Math.clz32(bits) >> 3);
    this.#fourByte = packed.fourByte && unpackSteps(packed.fourByte.toNumber);
    const [codes, firsts, seconds] = packed.pairs ? unpackLists(packed.pairs) : [];
    codes?.forEach((code, i) => this.#pairs.set(String.fromCodePoint(firsts![i]!, seconds![i]!), code));
  }

  #codeOf(point: number): number {
    const code = point < this.#codes.length ? this.#codes[point]! : 0;
    return code || (this.#fourByte ? encodeFourByte(this.#fourByte, point) : 0);
  }

  has(point: number, before: number): boolean {
    if (point < 0x80 || this.#codeOf(point) !== 0) return true;
    return this.#pairs.size > 0 && this.#pairs.has(String.fromCodePoint(before, point));
  }

  unsettled(text: string): number {
    return [...this.#pairs.keys()].some((pair) => text.endsWith(pair[0]!)) ? 1 : 0;
  }

  encode(text: string): Encoded | number {
    const bytes = new Uint8Array(text.length * this.#longest);
    const hasPairs = this.#pairs.size > 0;
    const codes = this.#codes;
    let length = 0;
    for (let at = 0; at < text.length; at++) {
      const unit = text.charCodeAt(at);
      if (unit < 0x80) {
        bytes[length++] = unit;
        continue;
      }
      // Nearly every character is one code unit with a code of one or two bytes.
      const short = unit < codes.length && !(hasPairs && unit < END_OF_PAIR_STARTS) ? codes[unit]! : 0;
      if (short > 0 && short <= 0xffff) {
        if (short > 0xff) bytes[length++] = short >> 8;
        bytes[length++] = short;
        continue;
      }
      const point = text.codePointAt(at)!;
      const pair = hasPairs && point < END_OF_PAIR_STARTS && this.#pairs.get(text.slice(at, at + 2));
      const code = pair || this.#codeOf(point);
      if (code === 0 && !isTag(point)) return at;
      if (pair || point > 0xffff) at++;
      for (let shift = 24 - (Math.clz32(code) & 56); shift >= 0; shift -= 8) bytes[length++] = code >>> shift;
    }
    return { bytes: length < bytes.length ? bytes.slice(0, length) : bytes };
  }
}
