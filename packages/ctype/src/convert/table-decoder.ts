import { unpackSteps } from "../bundled/lists.ts";
import type { PackedCodeset } from "../bundled/packed-codeset.ts";
import { putPoint, unitsToString } from "../code-units.ts";
import type { Steps } from "../steps.ts";
import { buildByteTree, type ByteTree, FIRST_PAIR, OWN_ENTRY } from "./byte-tree.ts";
import type { Decoded } from "./codec.ts";
import { decodeFourByte } from "./four-byte.ts";

/** Decodes a legacy codeset. The longest code wins, which is how CP1255 joins Hebrew letters and their points. */
export class TableDecoder {
  readonly #tree: ByteTree;
  readonly #fourByte: Steps | undefined;

  constructor(packed: PackedCodeset) {
    this.#tree = buildByteTree(packed);
    this.#fourByte = packed.fourByte && unpackSteps(packed.fourByte.toPoint);
  }

  decode(bytes: Uint8Array, last: boolean): Decoded {
    const { entries, pairs } = this.#tree;
    const size = bytes.length;
    // No code has more code units than bytes.
    const units = new Uint16Array(size);
    let length = 0;
    let at = 0;
    let invalid = false;
    while (at < size) {
      const byte = bytes[at]!;
      if (byte === 0) {
        units[length++] = byte;
        at++;
        continue;
      }
      let entry = entries[byte]!;
      let next = at + 1;
      while (entry < 0) {
        const own = entries[OWN_ENTRY - entry]!;
        if (next === size) {
          if (last && own) entry = own;
          break;
        }
        entry = entries[bytes[next]! - entry]!;
        if (entry) next++;
        else entry = own;
      }
      if (entry === 0 && this.#fourByte) {
        entry = decodeFourByte(this.#fourByte, bytes, at);
        next = at + 4;
      }
      if (entry <= 0) {
        invalid = entry === 0;
        break;
      }
      if (entry < FIRST_PAIR) length = putPoint(units, length, entry);
      else for (const point of pairs[entry - FIRST_PAIR]!) length = putPoint(units, length, point);
      at = next;
    }
    return { text: unitsToString(units, length), end: at, invalid };
  }
}
