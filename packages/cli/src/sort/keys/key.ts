import type { ByteList, ByteString } from "../byte-list.ts";

/**
 * Adds the key of a text to a list. Keys compare bytewise as their texts do, and none begins another. So they can be
 * joined and inverted, and whatever the flags say, lines are sorted and merged as plain bytes. A writer may stop
 * once the list has the length `end`.
 */
export type WriteKey = (text: ByteString, key: ByteList, end: number) => void;

/** Adds a count, in one byte if it is small. */
export function writeCount(count: number, key: ByteList): void {
  key.push(Math.min(count, 255));
  if (count >= 255) for (let shift = 24; shift >= 0; shift -= 8) key.push(count >>> shift);
}

/** Whether there is one of 0 to 9 at an offset. */
export function isDigit(text: ByteString, at: number): boolean {
  return at < text.length && text.charCodeAt(at) >= 0x30 && text.charCodeAt(at) <= 0x39;
}

/** Orders two keys that fill whole words: the one from `startA` up to `endA`, and the one at `startB`. */
export function compareKeys(a: DataView, startA: number, endA: number, b: DataView, startB: number): number {
  for (let at = startA, shift = startB - startA; at < endA; at += 4) {
    const wordA = a.getUint32(at);
    const wordB = b.getUint32(at + shift);
    if (wordA !== wordB) return wordA < wordB ? -1 : 1;
  }
  return 0;
}
