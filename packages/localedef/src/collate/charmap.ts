import { readPart } from "../charmap.ts";
import type { SourceText } from "../parse/source-text.ts";
import { CODE_POINTS } from "./item-index.ts";

const END_OF_CONTINUATION_BYTES = 0xc0;

/** For each code point, 1 if a UTF-8 charmap has it. */
export function readRepertoire(charmap: SourceText): Uint8Array {
  const repertoire = new Uint8Array(CODE_POINTS);
  readPart(charmap, "CHARMAP", (first, end, bytes) => {
    // In a range only the last byte counts on. Some of glibc's run past what UTF-8 allows, and no text has those.
    const room = bytes.at(-3) === "x" ? END_OF_CONTINUATION_BYTES - parseInt(bytes.slice(-2), 16) : Infinity;
    repertoire.fill(1, first, Math.min(end, first + room));
  });
  return repertoire.fill(0, 0xd800, 0xe000);
}

/** The same from the lengths, in base 36, of runs of code points that are in turn present and absent. */
export function unpackRepertoire(runs: string): Uint8Array {
  const repertoire = new Uint8Array(CODE_POINTS);
  let start = 0;
  runs.split(",").forEach((run, i) => {
    const end = start + parseInt(run, 36);
    if (i % 2 === 0) repertoire.fill(1, start, end);
    start = end;
  });
  return repertoire;
}
