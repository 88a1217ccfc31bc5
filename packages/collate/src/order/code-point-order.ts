import { commonPrefix } from "./comparer.ts";

/** The order of C and C.UTF-8. JavaScript's `<` differs: it puts U+10000 and above before U+E000. */
export function compareCodePoints(a: string, b: string): number {
  const at = commonPrefix(a, b);
  if (at === a.length || at === b.length) return Math.sign(a.length - b.length);
  // The last unit that they share may be half of a pair.
  const before = at > 0 ? a.codePointAt(at - 1)! - b.codePointAt(at - 1)! : 0;
  return Math.sign(before || a.codePointAt(at)! - b.codePointAt(at)!);
}
