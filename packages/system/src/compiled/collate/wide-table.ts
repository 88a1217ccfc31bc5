import type { CompiledFile } from "../compiled-file.ts";
import { END_OF_UNICODE, openStages } from "../stages.ts";
import { Elements, isCharacter, placeOf, type Table } from "./table.ts";

// The numbers of the file's items.
const FIRST_CHARACTERS = 9;
const WEIGHTS = 10;
const CANDIDATES = 11;
const RANGE_ENTRIES = 12;
const SEQUENCE_NUMBERS = 17;

const LONGEST_CONTRACTION = 255;

/** Opens one of glibc's three-stage tables from code points to numbers. */
function openSparseTable(file: CompiledFile, item: number, missing: number): (point: number) => number {
  const { start, leafMask, middleOf, leafOf } = openStages(file, item);
  return (point) => {
    const leaf = leafOf(point, middleOf(point));
    return leaf ? file.wordAt(start + leaf + 4 * (point & leafMask)) | 0 : missing;
  };
}

/**
 * Reads the elements that begin with one character, up to the offset `end`. Each candidate is an entry, a count, and
 * that many further characters. A negative entry is a range over the last: its end follows, and its entries are elsewhere.
 */
function readCandidates(file: CompiledFile, first: number, start: number, end: number, to: Elements): void {
  for (let offset = start; offset < end;) {
    const entry = file.wordAt(offset) | 0;
    const count = file.wordAt(offset + 4);
    if (count > LONGEST_CONTRACTION) file.fail("a contraction is too long", offset);
    const points = [first, ...Array.from({ length: count }, (_, i) => file.wordAt(offset + 8 + 4 * i))];
    const last = points.pop()!;
    const next = offset + 8 + (entry < 0 ? 8 : 4) * count;
    if (!points.every(isCharacter)) file.fail("a contraction holds something that is no character", offset);
    const prefix = String.fromCodePoint(...points);
    if (entry >= 0) to.add(prefix, last, entry, offset);
    for (let i = 0; entry < 0 && last + i <= file.wordAt(next - 4); i++)
      to.add(prefix, last + i, file.wordAt(file.offsetOf(RANGE_ENTRIES) + 4 * (i - entry)), offset);
    offset = next;
  }
}

/** Reads the table of code points. */
export function readWideTable(file: CompiledFile, levelCount: number): Table {
  const elements = new Elements(file);
  const entryOf = openSparseTable(file, FIRST_CHARACTERS, 0);
  // Nothing marks the end of a character's candidates but the start of the next one's, so the last are read first.
  let end = file.offsetOf(RANGE_ENTRIES);
  for (let point = END_OF_UNICODE - 1; point > 0; point--) {
    const entry = entryOf(point);
    if (entry > 0) elements.add("", point, entry, file.offsetOf(FIRST_CHARACTERS));
    else if (entry < 0) {
      const start = file.offsetOf(CANDIDATES) - 4 * entry;
      if (start >= end) file.fail("its contractions are out of order", file.offsetOf(CANDIDATES));
      readCandidates(file, point, start, end, elements);
      end = start;
    }
  }

  const weightsStart = file.offsetOf(WEIGHTS);
  function readList(offset: number, weights: number[]): number {
    const count = file.wordAt(offset);
    for (let i = 1; i <= count; i++) weights.push(file.wordAt(offset + 4 * i) | 0);
    return offset + 4 + 4 * count;
  }

  // `strcoll` takes the first weights in its own table for undefined bytes. That table lacks those of NUL.
  let undefinedOffset = weightsStart;
  if (openSparseTable(file, SEQUENCE_NUMBERS, -1)(0) !== -1) {
    for (let level = 0; level < levelCount; level++) undefinedOffset = readList(undefinedOffset, []);
  }
  return {
    elements,
    undefinedEntry: (undefinedOffset - weightsStart) / 4,
    offsetOf: (entry) => weightsStart + 4 * placeOf(entry),
    readList,
  };
}
