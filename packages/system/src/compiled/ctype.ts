import type { CtypeData, Transliteration } from "@loc/ctype";
import type { CompiledFile } from "./compiled-file.ts";
import { BITS, DIFFERENCES, readSparseTable, WIDTHS } from "./ctype/sparse-table.ts";
import { readTransliteration } from "./ctype/transliteration.ts";

// The numbers of the file's items.
const CLASS_NAMES = 10;
const MAP_NAMES = 11;
const WIDTH = 12;
const FIRST_CLASS = 17;
const FIRST_MAP = 18;
const FIRST_OUTDIGIT = 51;

/** `localedef` takes no more classes, and fewer maps. */
const MOST_NAMES = 32;
/** Every file begins its lists with these. */
const STANDARD_CLASSES = "upper lower alpha digit xdigit space print graph blank cntrl punct alnum";
const STANDARD_MAPS = "toupper tolower";

/** The names of the classes or maps, in the order of their tables. An empty name ends the list. */
function readNames(file: CompiledFile, item: number, standard: string): string[] {
  const start = file.offsetOf(item);
  const names: string[] = [];
  for (let offset = start, name; (name = file.bytesAt(offset)).length; offset += name.length + 1) {
    names.push(new TextDecoder().decode(name));
    if (names.length > MOST_NAMES) file.fail("it has too many classes or maps", start);
  }
  if (!`${names.join(" ")} `.startsWith(`${standard} `)) file.fail("it lacks a standard class or map", start);
  return names;
}

function readOutdigit(file: CompiledFile, digit: number): string {
  const point = file.word(FIRST_OUTDIGIT + digit);
  if (point > 0x10ffff) file.fail("a digit is no character", file.offsetOf(FIRST_OUTDIGIT + digit));
  return String.fromCodePoint(point);
}

/** Reads a compiled `LC_CTYPE`. Its transliteration is read, and may be refused, when it is first asked for. */
export function readCtype(file: CompiledFile): CtypeData {
  const [firstClass, firstMap] = [file.word(FIRST_CLASS), file.word(FIRST_MAP)];
  const classes = readNames(file, CLASS_NAMES, STANDARD_CLASSES).map(
    (name, i) => [name, readSparseTable(file, firstClass + i, BITS)] as const,
  );
  const [upper, lower, ...maps] = readNames(file, MAP_NAMES, STANDARD_MAPS).map(
    (name, i) => [name, readSparseTable(file, firstMap + i, DIFFERENCES)] as const,
  );
  let transliteration: Transliteration | undefined;
  return {
    classes: new Map(classes),
    maps: new Map(maps),
    outdigits: Array.from({ length: 10 }, (_, digit) => readOutdigit(file, digit)).join(""),
    upper: upper![1],
    lower: lower![1],
    width: readSparseTable(file, WIDTH, WIDTHS),
    transliteration: () => (transliteration ??= readTransliteration(file)),
  };
}
