import { toLower, toUpper } from "../letter-case.ts";
import type { Scanner } from "./scanner.ts";

/**
 * Names as a tree, with a node for each beginning of one. The nodes lie in a hash table, so the next one is found
 * without following a pointer.
 */
export interface Names<Value> {
  /** For each node its character plus 1, and how far it lies from its hash: those tell its parent. 0 is a free slot. */
  readonly keys: Int32Array;
  /** For each node, the number of the longest name on the way to it, from 1. Of equal names the first counts. */
  readonly numbers: Int32Array;
  /** By that number. */
  readonly lengths: readonly number[];
  readonly values: readonly (Value | undefined)[];
}

/** Names with fewer characters than this get an emptier table, since each collision is a wrong guess. */
const FEW_CHARACTERS = 256;

let folded: Uint16Array | undefined;

function foldBeyondAscii(unit: number): number {
  folded ??= new Uint16Array(0x10000);
  return (folded[unit] ||= toLower(toUpper(String.fromCharCode(unit), false), false).charCodeAt(0));
}

/** Removes the differences of case from a UTF-16 unit, and those among i, ı, I and İ. */
function foldCase(unit: number): number {
  const capitalA = 0x41;
  const capitalZ = 0x5a;
  const smallA = 0x61;
  const lastAscii = 0x7f;
  if (unit > lastAscii) return foldBeyondAscii(unit);
  return unit <= capitalZ && unit >= capitalA ? unit - capitalA + smallA : unit;
}

/** The child of a node for a character. If there is none it is 0, the root, unless the tree `grows` by it. */
function childOf(keys: Int32Array, parent: number, unit: number, grows: boolean): number {
  // The children of neighbouring nodes lie far enough apart for most letters.
  const spread = 97;
  // A key grows by this for each slot that it lies from its hash. It is more than any character plus 1.
  const step = 0x20000;
  const mask = keys.length - 1;
  let node = (Math.imul(parent, spread) + unit) & mask;
  for (let key = unit + 1; keys[node] !== key; key = (key + step) | 0, node = (node + 1) & mask) {
    if (keys[node]) continue;
    if (!grows) return 0;
    keys[node] = key;
    break;
  }
  return node;
}

/** Prepares names for `readName`. */
export function toNames<Value>(entries: readonly (readonly [text: string, value: Value])[]): Names<Value> {
  const mostNodes = [...new Set(entries.map(([text]) => text))].join("").length + 1;
  const nextPowerOfTwo = 1 << (32 - Math.clz32(mostNodes));
  const keys = new Int32Array(nextPowerOfTwo * (mostNodes < FEW_CHARACTERS ? 8 : 2));
  // The root's slot is taken, by a key that no character has.
  keys[0] = -1;
  const numbers = new Int32Array(keys.length);
  // The shorter first, so that a node is made after all names on the way to it.
  const sorted = entries.toSorted(([a], [b]) => a.length - b.length);
  const lengths = [0, ...sorted.map(([text]) => text.length)];
  sorted.forEach(([text], index) => {
    let node = 0;
    for (let i = 0; i < text.length; i++) {
      const inherited = numbers[node]!;
      node = childOf(keys, node, foldCase(text.charCodeAt(i)), true);
      numbers[node] ||= inherited;
    }
    if (!numbers[node] || lengths[numbers[node]!]! < text.length) numbers[node] = index + 1;
  });
  return { keys, numbers, lengths, values: [undefined, ...sorted.map(([, value]) => value)] };
}

/** Reads the longest of the names, in any case. */
export function readName<Value>(scanner: Scanner, names: Names<Value>): Value | undefined {
  const { keys } = names;
  const { text, offset } = scanner;
  let node = 0;
  for (let at = offset, { length } = text; at < length; at++) {
    const child = childOf(keys, node, foldCase(text.charCodeAt(at)), false);
    if (!child) break;
    node = child;
  }
  const number = names.numbers[node]!;
  scanner.offset = offset + names.lengths[number]!;
  return names.values[number];
}
