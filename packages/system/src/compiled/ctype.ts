import type { CtypeData, Transliteration } from "@loc/ctype";
import type { CompiledFile } from "./compiled-file.ts";
import { BITS, DIFFERENCES, readSparseTable, WIDTHS } from "./ctype/sparse-table.ts";
import { readTransliteration } from "./ctype/transliteration.ts";

const [CLASS_NAMES, WIDTH, FIRST_CLASS, FIRST_MAP] = [10, 12, 17, 18];
/** `localedef` takes no more. */
const MOST_CLASSES = 32;
/** Every file begins its list of classes with these. */
const STANDARD_CLASSES = "upper lower alpha digit xdigit space print graph blank cntrl punct alnum";

/** The names of the classes, in the order of their tables. An empty name ends the list. */
function readClassNames(file: CompiledFile): string[] {
  const start = file.offsetOf(CLASS_NAMES);
  const names: string[] = [];
  for (let offset = start, name; (name = file.bytesAt(offset)).length; offset += name.length + 1) {
    if (names.push(new TextDecoder().decode(name)) > MOST_CLASSES)
      file.fail("it has too many classes", start);
  }
  if (names.slice(0, 12).join(" ") !== STANDARD_CLASSES) file.fail("it lacks a standard class", start);
  return names;
}

/** Reads a compiled `LC_CTYPE`. Its transliteration is read, and may be refused, when it is first asked for. */
export function readCtype(file: CompiledFile): CtypeData {
  const [firstClass, firstMap] = [file.word(FIRST_CLASS), file.word(FIRST_MAP)];
  let transliteration: Transliteration | undefined;
  return {
    classes: new Map(
      readClassNames(file).map((name, i) => [name, readSparseTable(file, firstClass + i, BITS)]),
    ),
    upper: readSparseTable(file, firstMap, DIFFERENCES),
    lower: readSparseTable(file, firstMap + 1, DIFFERENCES),
    width: readSparseTable(file, WIDTH, WIDTHS),
    transliteration: () => (transliteration ??= readTransliteration(file)),
  };
}
