import { MAGIC, MAJOR_REVISION, NO_MORE_MACROS, WORD_SIZE } from "../catalog/mo/layout.ts";
import { compareStrings } from "../catalog/mo/string-tables.ts";
import { hashTable } from "./hash-table.ts";

/** A string of a `.mo` file with its closing NUL: runs of bytes, and between each two the name of a macro. */
export interface MoString {
  readonly runs: readonly Uint8Array[];
  readonly macros: readonly string[];
}

/** An original and its translation. */
export type MoMessage = readonly [original: MoString, translation: MoString];

/** A number, or bytes that stand for their offset, which is known once all words are counted. */
type Word = number | readonly Uint8Array[];

const PLAIN_HEADER_WORDS = 7;
const MACRO_HEADER_WORDS = 5;

const hasMacros = (message: MoMessage): boolean => message.some(({ macros }) => macros.length);

/** Adds a table to the words, and gives its offset. */
function append(words: Word[], table: Iterable<Word>): number {
  const offset = WORD_SIZE * words.length;
  for (const word of table) words.push(word);
  return offset;
}

/** Adds the tables of the messages that have no macros, and gives the header's words for them. */
function appendPlain(words: Word[], messages: readonly MoMessage[], spareSlots: number): number[] {
  const sorted = [...messages].sort(([a], [b]) => compareStrings(a.runs[0]!, 0, b.runs[0]!, 0));
  const originals = sorted.map(([original]) => original.runs[0]!);
  const translations = sorted.map(([, translation]) => translation.runs[0]!);
  // A length leaves the closing NUL out.
  const row = (string: Uint8Array): Word[] => [string.length - 1, [string]];
  const originalsAt = append(words, originals.flatMap(row));
  const translationsAt = append(words, translations.flatMap(row));
  const hashes = hashTable(originals, spareSlots);
  return [sorted.length, originalsAt, translationsAt, hashes.length, append(words, hashes)];
}

/** The offset of a string's text, and then each run's length with the macro that follows the run. */
function describe(string: MoString, macros: readonly string[]): Word[] {
  const pairs = string.runs.flatMap((run, i) => {
    const macro = string.macros[i];
    return [run.length, macro === undefined ? NO_MORE_MACROS : macros.indexOf(macro)];
  });
  return [string.runs, ...pairs];
}

/** Adds the tables of the messages that have macros, and gives the header's words for them. */
function appendWithMacros(
  words: Word[],
  messages: readonly MoMessage[],
  macros: readonly string[],
): number[] {
  const nameRows = macros.flatMap((name) => [name.length + 1, [new TextEncoder().encode(`${name}\0`)]]);
  const namesAt = append(words, nameRows);
  const strings = [
    ...messages.map(([original]) => original),
    ...messages.map(([, translation]) => translation),
  ];
  const firstPointer = words.length;
  const originalsAt = append(words, Array<Word>(strings.length).fill(0));
  strings.forEach((string, i) => (words[firstPointer + i] = append(words, describe(string, macros))));
  return [macros.length, namesAt, messages.length, originalsAt, originalsAt + WORD_SIZE * messages.length];
}

/** The words, and after them the bytes that they point at. */
function toFile(words: readonly Word[], bigEndian: boolean): Uint8Array {
  let end = WORD_SIZE * words.length;
  const runs = words.flatMap((word) => (typeof word === "number" ? [] : word));
  const file = new Uint8Array(runs.reduce((size, run) => size + run.length, end));
  const view = new DataView(file.buffer);
  words.forEach((word, i) => {
    view.setUint32(WORD_SIZE * i, typeof word === "number" ? word : end, !bigEndian);
    if (typeof word === "number") return;
    for (const run of word) {
      file.set(run, end);
      end += run.length;
    }
  });
  return file;
}

/** Lays out a `.mo` file: a header, tables of 32-bit words, and the strings that those point at. */
export function writeMo(messages: readonly MoMessage[], bigEndian: boolean): Uint8Array {
  const plain = messages.filter((message) => !hasMacros(message));
  const special = messages.filter(hasMacros);
  const macros = [...new Set(special.flat().flatMap((string) => string.macros))];
  // The minor revision tells of macros, and the major one of the flag I, which older readers would misread.
  const revision = (macros.includes("I") ? MAJOR_REVISION : 0) + (special.length ? 1 : 0);

  const words = Array<Word>(PLAIN_HEADER_WORDS + (special.length ? MACRO_HEADER_WORDS : 0)).fill(0);
  const header = [MAGIC, revision, ...appendPlain(words, plain, special.length)];
  if (special.length) header.push(...appendWithMacros(words, special, macros));
  words.splice(0, header.length, ...header);
  return toFile(words, bigEndian);
}
