import type { BinaryFile } from "../../binary-file.ts";
import { asLatin1 } from "../../charset.ts";
import { macroValue } from "../format-macros.ts";
import { HEADER, MAJOR_REVISION, NO_MORE_MACROS, ROW_SIZE, WORD_SIZE } from "./layout.ts";

/** A string with system-dependent parts: runs of the file's bytes, and the values of macros between them. */
export interface SystemString {
  readonly offset: number;
  readonly pieces: readonly (Uint8Array | string)[];
}

const LONGEST_MACRO = 16;

function readMacros(file: BinaryFile): (string | undefined)[] {
  const count = file.word(HEADER.macroCount);
  const values: (string | undefined)[] = [];
  for (let entry = file.word(HEADER.macros); values.length < count; entry += ROW_SIZE) {
    const name = file.slice(file.word(entry + WORD_SIZE), Math.min(file.word(entry), LONGEST_MACRO));
    values.push(macroValue(asLatin1(name).replace(/\0$/, "")));
  }
  return values;
}

/**
 * The originals and translations that hold macros such as `<PRIu64>`, which a `.mo` file keeps apart from the rest
 * since its minor revision 1. As in glibc, a message with an unknown macro is left out.
 */
export function readSystemStrings(file: BinaryFile): [original: SystemString, translation: SystemString][] {
  if (file.word(HEADER.revision) % MAJOR_REVISION === 0) return [];
  const macros = readMacros(file);
  let room = file.bytes.length;

  // A description is the offset of the text, then pairs of a run's length and the macro that follows the run.
  function readString(description: number): SystemString | undefined {
    const offset = file.word(description);
    const pieces: (Uint8Array | string)[] = [];
    let known = true;
    for (let pair = description + WORD_SIZE, run = offset; ; pair += ROW_SIZE) {
      const [length, macro] = [file.word(pair), file.word(pair + WORD_SIZE)];
      pieces.push(file.slice(run, length));
      run += length;
      room -= length + ROW_SIZE;
      if (room < 0) file.fail("its strings overlap", pair);
      if (macro === NO_MORE_MACROS) return known ? { offset, pieces } : undefined;
      if (macro >= macros.length) file.fail("a string names a macro that the file lacks", pair + WORD_SIZE);
      known &&= macros[macro] !== undefined;
      pieces.push(macros[macro] ?? "");
    }
  }

  const count = file.word(HEADER.systemCount);
  const originals = file.word(HEADER.systemOriginals);
  const translations = file.word(HEADER.systemTranslations);
  const messages: [SystemString, SystemString][] = [];
  for (let row = 0; row < count; row++) {
    const original = readString(file.word(originals + WORD_SIZE * row));
    const translation = readString(file.word(translations + WORD_SIZE * row));
    if (original && translation) messages.push([original, translation]);
  }
  return messages;
}
