import type { BinaryFile } from "../../binary-file.ts";
import { asLatin1 } from "../../charset.ts";
import { macroValue } from "../format-macros.ts";

/** A string with system-dependent parts: runs of the file's bytes, and the values of macros between them. */
export interface SystemString {
  readonly offset: number;
  readonly pieces: readonly (Uint8Array | string)[];
}

/** What ends the description of a string. */
export const NO_MORE_MACROS = 0xffffffff;
const LONGEST_MACRO = 16;

function readMacros(file: BinaryFile): (string | undefined)[] {
  const [count, table] = [file.word(28), file.word(32)];
  const values: (string | undefined)[] = [];
  for (let entry = table; values.length < count; entry += 8) {
    const name = file.slice(file.word(entry + 4), Math.min(file.word(entry), LONGEST_MACRO));
    values.push(macroValue(asLatin1(name).replace(/\0$/, "")));
  }
  return values;
}

/**
 * The originals and translations that hold macros such as `<PRIu64>`, which a `.mo` file keeps apart from the rest
 * since its minor revision 1. As in glibc, a message with an unknown macro is left out.
 */
export function readSystemStrings(file: BinaryFile): [original: SystemString, translation: SystemString][] {
  if ((file.word(4) & 0xffff) === 0) return [];
  const macros = readMacros(file);
  let room = file.bytes.length;

  // A description is the offset of the text, then pairs of a run's length and the macro that follows the run.
  function readString(description: number): SystemString | undefined {
    const offset = file.word(description);
    const pieces: (Uint8Array | string)[] = [];
    let known = true;
    for (let pair = description + 4, run = offset; ; pair += 8) {
      const [length, macro] = [file.word(pair), file.word(pair + 4)];
      pieces.push(file.slice(run, length));
      run += length;
      room -= length + 8;
      if (room < 0) file.fail("its strings overlap", pair);
      if (macro === NO_MORE_MACROS) return known ? { offset, pieces } : undefined;
      if (macro >= macros.length) file.fail("a string names a macro that the file lacks", pair + 4);
      known &&= macros[macro] !== undefined;
      pieces.push(macros[macro] ?? "");
    }
  }

  const [count, originals, translations] = [file.word(36), file.word(40), file.word(44)];
  const messages: [SystemString, SystemString][] = [];
  for (let row = 0; row < count; row++) {
    const original = readString(file.word(originals + 4 * row));
    const translation = readString(file.word(translations + 4 * row));
    if (original && translation) messages.push([original, translation]);
  }
  return messages;
}
