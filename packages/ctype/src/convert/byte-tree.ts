import { unpackLists } from "../bundled/lists.ts";
import type { PackedCodeset } from "../bundled/packed-codeset.ts";

/** A node has an entry for each byte, and then its own: what its bytes mean if the next does not continue them. */
export const OWN_ENTRY = 256;
/** An entry from here up is two code points: that of `pairs[entry - FIRST_PAIR]`. */
export const FIRST_PAIR = 0x110000;

const NODE_SIZE = 257;

/** A codeset's codes, to be walked a byte at a time from the node at 0. */
export interface ByteTree {
  /** Each is a code point, a pair, the negated index of the next node, or 0 for no character. */
  readonly entries: Int32Array;
  readonly pairs: readonly (readonly [number, number])[];
}

/** Builds the tree of a codeset, without NUL and GB18030's four-byte codes. */
export function buildByteTree(packed: PackedCodeset): ByteTree {
  let entries = new Int32Array(NODE_SIZE);
  let used = NODE_SIZE;

  /** The node that an entry leads to. A character that was there becomes the node's own. */
  function nodeAt(index: number): number {
    if (entries[index]! >= 0) {
      if (used === entries.length) {
        const full = entries;
        (entries = new Int32Array(2 * used)).set(full);
      }
      entries[used + OWN_ENTRY] = entries[index]!;
      entries[index] = -used;
      used += NODE_SIZE;
    }
    return -entries[index]!;
  }

  function add(code: number, entry: number): void {
    let node = 0;
    for (let shift = 24 - (Math.clz32(code) & 24); shift > 0; shift -= 8)
      node = nodeAt(node + ((code >>> shift) & 0xff));
    const index = node + (code & 0xff);
    entries[entries[index]! < 0 ? OWN_ENTRY - entries[index]! : index] = entry;
  }

  for (let byte = 1; byte < 0x80; byte++) entries[byte] = byte;
  for (const lists of [packed.both, packed.decodeOnly]) {
    const [codes, points] = lists ? unpackLists(lists) : [];
    codes?.forEach((code, i) => add(code, points![i]!));
  }
  packed.recoded?.forEach(([code, point]) => add(code, point));
  const [codes, firsts, seconds] = packed.pairs ? unpackLists(packed.pairs) : [];
  codes?.forEach((code, i) => add(code, FIRST_PAIR + i));
  return { entries, pairs: Array.from(firsts ?? [], (first, i) => [first, seconds![i]!]) };
}
