import { CODE_POINTS } from "./item-index.ts";

/** A character or a range of them, and the last byte of the first. */
const ENTRY = /^<U([\dA-F]{4,8})>(?:\.\.<U([\dA-F]{4,8})>)?[ \t]+\S*x([\da-f]{2})\s/gim;

/** For each code point, 1 if the text of a UTF-8 charmap has it. */
export function readRepertoire(charmap: string): Uint8Array {
  const repertoire = new Uint8Array(CODE_POINTS);
  for (const [, first, last = first, byte] of charmap.matchAll(ENTRY)) {
    const start = parseInt(first!, 16);
    // In a range only the last byte counts on. Some of glibc's run past what UTF-8 allows, and no text has those.
    repertoire.fill(1, start, Math.min(parseInt(last!, 16) + 1, start + 0xc0 - parseInt(byte!, 16)));
  }
  return repertoire.fill(0, 0xd800, 0xe000);
}

/** The same from the lengths, in base 36, of runs of code points that are in turn present and absent. */
export function unpackRepertoire(runs: string): Uint8Array {
  const repertoire = new Uint8Array(CODE_POINTS);
  let end = 0;
  runs.split(",").forEach((run, i) => repertoire.fill(1 - (i % 2), end, (end += parseInt(run, 36))));
  return repertoire;
}
