import { memoizeWeakly } from "@loc/core";
import type { SourceText } from "../parse/source-text.ts";
import { END_OF_UNICODE, StepList, type Steps } from "./steps.ts";

/** A character or a range at the start of a line, and any number after it. */
const ENTRY = /\n<U([\dA-Fa-f]+)>(?:\.{2,4}<U([\dA-Fa-f]+)>)?[ \t]+(\d*)/g;
/** Many times what a charmap that lists each character twice needs. */
const MOST_FILLED = 20 * END_OF_UNICODE;
const MOST_COLUMNS = 127;

/** Gives `fill` each entry of a part of a charmap. False if it has no such part. */
function readPart(
  charmap: SourceText,
  part: string,
  fill: (first: number, end: number, width: number) => void,
): boolean {
  const { text } = charmap;
  const start = text.search(new RegExp(`^${part}[ \t]*$`, "m"));
  if (start < 0) return false;
  const end = text.indexOf(`\nEND ${part}`, start);
  if (end < 0) charmap.fail(start, `${part} has no end. Is the file cut short?`);
  let filled = 0;
  ENTRY.lastIndex = start;
  for (let entry; (entry = ENTRY.exec(text)) && entry.index < end;) {
    const [first, last, width] = [
      parseInt(entry[1]!, 16),
      parseInt(entry[2] ?? entry[1]!, 16),
      Number(entry[3]),
    ];
    if (
      last < first ||
      last >= END_OF_UNICODE ||
      width > MOST_COLUMNS ||
      (filled += last - first) > MOST_FILLED
    )
      charmap.fail(entry.index + 1, "this range or width is backwards or too large.");
    fill(first, last + 1, width);
  }
  return true;
}

/** The columns of each character that a charmap has, and -1 for any other. */
export const widthsIn: (charmap: SourceText) => Steps = memoizeWeakly((charmap) => {
  const usual = Math.min(Number(/^WIDTH_DEFAULT[ \t]+(\d+)/m.exec(charmap.text)?.[1] ?? 1), MOST_COLUMNS);
  const widths = new Int8Array(END_OF_UNICODE).fill(-1);
  if (!readPart(charmap, "CHARMAP", (first, end) => widths.fill(usual, first, end)))
    charmap.fail(0, "this is no charmap: it has no line CHARMAP.");
  readPart(charmap, "WIDTH", (first, end, width) => {
    for (let point = first; point < end; point++) if (widths[point]! >= 0) widths[point] = width;
  });
  const steps = new StepList();
  for (let point = 0; point < END_OF_UNICODE; point++) {
    if (!point || widths[point] !== widths[point - 1]) steps.add(point, widths[point]!);
  }
  return steps;
});
