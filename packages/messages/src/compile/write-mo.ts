import { MAGIC } from "../catalog/mo/read-mo.ts";
import { compareStrings } from "../catalog/mo/string-tables.ts";
import { NO_MORE_MACROS } from "../catalog/mo/system-strings.ts";
import { hashTable } from "./hash-table.ts";

/** A string of a `.mo` file with its closing NUL: runs of bytes, and between each two the name of a macro. */
export interface MoString {
  readonly runs: readonly Uint8Array[];
  readonly macros: readonly string[];
}

/** An original and its translation. */
export type MoMessage = readonly [original: MoString, translation: MoString];

const PLAIN_HEADER = 7;
const HEADER_WITH_MACROS = 12;

const hasMacros = (message: MoMessage): boolean => message.some(({ macros }) => macros.length);

/**
 * Lays out a `.mo` file: a header, tables of 32-bit words, and the strings that those point at.
 *
 * @see https://www.gnu.org/software/gettext/manual/html_node/MO-Files.html
 */
export function writeMo(messages: readonly MoMessage[], bigEndian: boolean): Uint8Array {
  const plain = messages
    .filter((message) => !hasMacros(message))
    .sort(([a], [b]) => compareStrings(a.runs[0]!, 0, b.runs[0]!, 0));
  const special = messages.filter(hasMacros);
  const macros = [...new Set(special.flat().flatMap((string) => string.macros))];

  // A word is a number, or stands for the offset of some bytes, which is known once all words are counted.
  const words: (number | readonly Uint8Array[])[] = Array(
    special.length ? HEADER_WITH_MACROS : PLAIN_HEADER,
  ).fill(0);
  const append = (table: Iterable<(typeof words)[number]>): number => {
    const offset = 4 * words.length;
    for (const word of table) words.push(word);
    return offset;
  };
  const plainTable = (side: 0 | 1): number =>
    append(plain.flatMap((message) => [message[side].runs[0]!.length - 1, message[side].runs]));
  const describe = ({ runs, macros: names }: MoString): number =>
    append([
      runs,
      ...runs.flatMap((run, i) => [
        run.length,
        i < names.length ? macros.indexOf(names[i]!) : NO_MORE_MACROS,
      ]),
    ]);

  // The minor revision tells of macros, and the major one of the flag I, which older readers would misread.
  const revision = (macros.includes("I") ? 0x10000 : 0) + (special.length ? 1 : 0);
  const hashes = hashTable(
    plain.map(([original]) => original.runs[0]!),
    special.length,
  );
  const header = [MAGIC, revision, plain.length, plainTable(0), plainTable(1), hashes.length, append(hashes)];
  if (special.length) {
    const names = macros.flatMap((name) => [name.length + 1, [new TextEncoder().encode(`${name}\0`)]]);
    const namesAt = append(names);
    const strings = ([0, 1] as const).flatMap((side) => special.map((message) => message[side]));
    const tablesAt = append(strings.map(() => 0));
    strings.forEach((string, i) => (words[tablesAt / 4 + i] = describe(string)));
    header.push(macros.length, namesAt, special.length, tablesAt, tablesAt + 4 * special.length);
  }
  words.splice(0, header.length, ...header);

  let end = 4 * words.length;
  const runs = words.flatMap((word) => (typeof word === "number" ? [] : word));
  const file = new Uint8Array(runs.reduce((size, run) => size + run.length, end));
  const view = new DataView(file.buffer);
  words.forEach((word, i) => {
    view.setUint32(4 * i, typeof word === "number" ? word : end, !bigEndian);
    if (typeof word === "number") return;
    for (const run of word) {
      file.set(run, end);
      end += run.length;
    }
  });
  return file;
}
