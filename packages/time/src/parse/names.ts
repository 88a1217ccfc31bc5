import { toLower, toUpper } from "../letter-case.ts";
import type { Scanner } from "./scanner.ts";

/**
 * Names as a tree, with a node for each beginning of one. The nodes lie in a hash table, so the next one is found
 * without following a pointer.
 */
export interface Names<Value> {
  /** For each node its character plus 1, and how far it lies from its hash: those tell its parent. 0 is a free slot. */
  readonly keys: Int32Array;
  /** What the first of the names that end at a node means. */
  readonly values: readonly (Value | undefined)[];
}

let folded: Uint16Array | undefined;

function foldBeyondAscii(unit: number): number {
  folded ??= new Uint16Array(0x10000);
  return (folded[unit] ||= toLower(toUpper(String.fromCharCode(unit), false), false).charCodeAt(0));
}

/** Removes the differences of case from a UTF-16 unit, and those among i, ı, I and İ. */
function foldCase(unit: number): number {
  return unit > 127 ? foldBeyondAscii(unit) : unit <= 90 && unit >= 65 ? unit + 32 : unit;
}

/** The child of a node for a character. If there is none it is 0, the root, unless the tree `grows` by it. */
function childOf(keys: Int32Array, parent: number, unit: number, grows: boolean): number {
  const mask = keys.length - 1;
  let node = (Math.imul(parent, 97) + unit) & mask;
  for (let key = unit + 1; keys[node] !== key; key = (key + 0x20000) | 0, node = (node + 1) & mask) {
    if (keys[node]) continue;
    if (!grows) return 0;
    keys[node] = key;
    break;
  }
  return node;
}

/** Prepares names for `readName`. */
export function toNames<Value>(entries: readonly (readonly [text: string, value: Value])[]): Names<Value> {
  // A power of two, and at most half full.
  const keys = new Int32Array(2 << (32 - Math.clz32(entries.reduce((sum, [text]) => sum + text.length, 1))));
  keys[0] = -1;
  const values = Array.from<Value | undefined>({ length: keys.length });
  for (const [text, value] of entries) {
    let node = 0;
    for (let i = 0; i < text.length; i++) node = childOf(keys, node, foldCase(text.charCodeAt(i)), true);
    values[node] ??= value;
  }
  return { keys, values };
}

/** Reads the longest of the names, in any case. */
export function readName<Value>(scanner: Scanner, { keys, values }: Names<Value>): Value | undefined {
  const { text } = scanner;
  let found = values[0];
  for (let node = 0, end = scanner.offset, { length } = text; end < length;) {
    node = childOf(keys, node, foldCase(text.charCodeAt(end++)), false);
    if (!node) break;
    const value = values[node];
    if (value === undefined) continue;
    found = value;
    scanner.offset = end;
  }
  return found;
}
