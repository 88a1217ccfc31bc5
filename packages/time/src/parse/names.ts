import { toLower, toUpper } from "../letter-case.ts";

/** Names as a tree, with a branch for each character that can come next. */
export interface Names<Value> {
  /** What the names that end here mean, in the order in which they were given. */
  readonly values: Value[];
  readonly next: Map<number, Names<Value>>;
}

let folded: Uint16Array | undefined;

/** Removes the differences of case from a UTF-16 unit, and those among i, ı, I and İ. */
export function foldCase(unit: number): number {
  folded ??= new Uint16Array(0x10000);
  return (folded[unit] ||= toLower(toUpper(String.fromCharCode(unit), false), false).charCodeAt(0));
}

/** Prepares names for `Scanner.name`. */
export function toNames<Value>(entries: readonly (readonly [text: string, value: Value])[]): Names<Value> {
  const root: Names<Value> = { values: [], next: new Map() };
  for (const [text, value] of entries) {
    let node = root;
    for (let i = 0; i < text.length; i++) {
      const unit = foldCase(text.charCodeAt(i));
      if (!node.next.has(unit)) node.next.set(unit, { values: [], next: new Map() });
      node = node.next.get(unit)!;
    }
    node.values.push(value);
  }
  return root;
}
