import { memoizeWeakly } from "@loc/core";
import { readPart } from "../charmap.ts";
import type { SourceText } from "../parse/source-text.ts";
import { END_OF_UNICODE, StepList, type Steps } from "./steps.ts";

const MOST_COLUMNS = 127;

/** The columns of each character that a charmap has, and -1 for any other. */
export const widthsIn: (charmap: SourceText) => Steps = memoizeWeakly((charmap) => {
  const columns = (digits: string, offset: number): number =>
    /^\d+$/.test(digits) && Number(digits) <= MOST_COLUMNS
      ? Number(digits)
      : charmap.fail(offset, `a width must be a number from 0 to ${MOST_COLUMNS}.`);
  const given = /^WIDTH_DEFAULT[ \t]+(\S*)/m.exec(charmap.text);
  const usual = given ? columns(given[1]!, given.index) : 1;
  const widths = new Int8Array(END_OF_UNICODE).fill(-1);
  readPart(charmap, "CHARMAP", (first, end) => widths.fill(usual, first, end));
  readPart(charmap, "WIDTH", (first, end, operand, offset) => {
    const width = columns(operand, offset);
    for (let point = first; point < end; point++) if (widths[point]! >= 0) widths[point] = width;
  });
  const steps = new StepList();
  for (let point = 0; point < END_OF_UNICODE; point++) {
    if (!point || widths[point] !== widths[point - 1]) steps.add(point, widths[point]!);
  }
  return steps;
});
