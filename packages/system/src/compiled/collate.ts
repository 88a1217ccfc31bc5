import type { CollateData } from "@loc/collate";
import { buildLevels } from "./collate/build-levels.ts";
import { readNarrowTable } from "./collate/narrow-table.ts";
import { readWideTable } from "./collate/wide-table.ts";
import type { CompiledFile } from "./compiled-file.ts";

const LEVEL_COUNT = 0;
const MOST_LEVELS = 32;

/**
 * Reads a compiled `LC_COLLATE`. The file has a table of bytes, for `strcoll`, and one of code points, for `wcscoll`.
 * The first is what `sort` and PostgreSQL use. The second serves legacy codesets: it orders their characters alike,
 * and needs no decoding.
 */
export function readCollate(file: CompiledFile): CollateData {
  const levelCount = file.word(LEVEL_COUNT);
  if (levelCount > MOST_LEVELS) file.fail(`it claims ${levelCount} levels`, file.offsetOf(LEVEL_COUNT));
  if (levelCount === 0)
    return { codePoints: new Int32Array(), contractions: [], undefinedPerByte: false, levels: [] };

  const utf8 = file.codeset === "UTF-8";
  const table = utf8 ? readNarrowTable(file) : readWideTable(file, levelCount);
  const { characters, sequences } = table.elements;
  const codePoints = Int32Array.from(characters.keys()).sort();
  const contractions = [...sequences.keys()].sort();
  const entries = [
    table.undefinedEntry,
    ...Array.from(codePoints, (point) => characters.get(point)!),
    ...contractions.map((text) => sequences.get(text)!),
  ];
  const levels = buildLevels(file, table, entries, levelCount);
  return { codePoints, contractions, undefinedPerByte: utf8, levels };
}
