import { unpackSteps } from "../bundled/lists.ts";
import type { PackedCodeset } from "../bundled/packed-codeset.ts";
import { putPoint, SCRATCH, unitsToString } from "../code-units.ts";
import type { Steps } from "../steps.ts";
import { buildByteTree, type ByteTree, FIRST_PAIR, OWN_ENTRY } from "./byte-tree.ts";
import type { Decoded } from "./codec.ts";
import { decodeFourByte } from "./four-byte.ts";
import { decodeShortCodes, flattenShortCodes, output, WINDOW } from "./short-codes.ts";

/** Decodes a legacy codeset. The longest code wins, which is how CP1255 and CP1258 join letters and their marks. */
export class TableDecoder {
  readonly #tree: ByteTree;
  readonly #shortCodes: Uint16Array;
  readonly #fourByte: Steps | undefined;

  /** A test passes a `flatten` that finds no short codes, to compare the two paths. */
  constructor(packed: PackedCodeset, flatten = flattenShortCodes) {
    this.#tree = buildByteTree(packed);
    this.#shortCodes = flatten(this.#tree);
    this.#fourByte = packed.fourByte && unpackSteps(packed.fourByte.toPoint);
  }

  decode(bytes: Uint8Array, last: boolean): Decoded {
    let text = "";
    let at = 0;
    let step = 1;
    while (at < bytes.length && step > 0) {
      const start = at;
      const size = Math.min(bytes.length - start, WINDOW.length);
      WINDOW.set(size < bytes.length ? bytes.subarray(start, start + size) : bytes);
      output.length = 0;
      while (at < start + size) {
        at = start + decodeShortCodes(this.#shortCodes, at - start, size - 1);
        if (at === start + size || (step = this.#decodeOne(bytes, at, last)) <= 0) break;
        at += step;
      }
      text += unitsToString(SCRATCH, output.length);
    }
    return { text, end: at, invalid: step === 0 };
  }

  /** The plain path: decodes any code, and gives its length. That is 0 for bad bytes, and -1 if more must come. */
  #decodeOne(bytes: Uint8Array, at: number, last: boolean): number {
    const { entries, pairs } = this.#tree;
    let entry = entries[bytes[at]!]!;
    let next = at + 1;
    while (entry < 0) {
      const own = entries[OWN_ENTRY - entry]!;
      if (next === bytes.length) {
        if (last && own) entry = own;
        break;
      }
      entry = entries[bytes[next]! - entry]!;
      if (entry) next++;
      else entry = own;
    }
    if (entry === 0 && bytes[at] !== 0) {
      if (this.#fourByte) entry = decodeFourByte(this.#fourByte, bytes, at);
      if (entry === 0) return 0;
      next = at + 4;
    }
    if (entry < 0) return -1;
    if (entry < FIRST_PAIR) output.length = putPoint(SCRATCH, output.length, entry);
    else
      for (const point of pairs[entry - FIRST_PAIR]!) output.length = putPoint(SCRATCH, output.length, point);
    return next - at;
  }
}
