import type { Elements } from "./elements.ts";

/** A text's bytes in UTF-8, one to a character. */
const bytesOf = (text: string): string => String.fromCharCode(...new TextEncoder().encode(text));

const withLastByteBefore = (bytes: string): string =>
  bytes.slice(0, -1) + String.fromCharCode(bytes.charCodeAt(bytes.length - 1) - 1);

/**
 * The item whose weights glibc gives to every byte of an undefined character, wherever `UNDEFINED` stands. It is
 * the first in glibc's file: of the elements with the least first byte, the longest and then the greatest. If that
 * one ends a run of consecutive last bytes, the run's first comes before it.
 */
export function undefinedItem({ codePoints, contractions, items }: Elements): number | undefined {
  const candidates = new Map<string, number>();
  let least = "\xff";
  function isCandidate(text: string, index: number): boolean {
    const bytes = bytesOf(text);
    if (bytes[0]! < least) candidates.clear();
    if (bytes[0]! > least) return false;
    least = bytes[0]!;
    candidates.set(bytes, items[index]!);
    return true;
  }
  codePoints.every((point, i) => isCandidate(String.fromCodePoint(point), i));
  contractions.forEach((text, i) => isCandidate(text, codePoints.length + i));

  let first = "";
  for (const bytes of candidates.keys()) {
    if (bytes.length > first.length || (bytes.length === first.length && bytes > first)) first = bytes;
  }
  while (candidates.has(withLastByteBefore(first))) first = withLastByteBefore(first);
  return candidates.get(first);
}
