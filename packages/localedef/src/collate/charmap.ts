import { readPart } from "../charmap.ts";
import type { SourceText } from "../parse/source-text.ts";
import { CODE_POINTS } from "./item-index.ts";

/** For each code point, 1 if a UTF-8 charmap has it. */
export function readRepertoire(charmap: SourceText): Uint8Array {
  const repertoire = new Uint8Array(CODE_POINTS);
  readPart(charmap, "CHARMAP", (first, end, bytes) => {
    // In a range only the last byte counts on. Some of glibc's run past what UTF-8 allows, and no text has those.
    const room = bytes.at(-3) === "x" ? 0xc0 - parseInt(bytes.slice(-2), 16) : Infinity;
    repertoire.fill(1, first, Math.min(end, first + room));
  });
  return repertoire.fill(0, 0xd800, 0xe000);
}

/** The same from the lengths, in base 36, of runs of code points that are in turn present and absent. */
export function unpackRepertoire(runs: string): Uint8Array {
  const repertoire = new Uint8Array(CODE_POINTS);
  let end = 0;
  runs.split(",").forEach((run, i) => repertoire.fill(1 - (i % 2), end, (end += parseInt(run, 36))));
  return repertoire;
}
