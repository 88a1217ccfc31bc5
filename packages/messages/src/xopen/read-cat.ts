import { BinaryFile } from "../binary-file.ts";
import { decodeUtf8, findDecoder } from "../charset.ts";
import { warnOfFile } from "../host.ts";

/** Finds a message of an X/Open catalog by its set and its number. */
export type FindMessage = (set: number, message: number) => string | undefined;

const MAGIC = 0x960408de;
const HEADER_SIZE = 12;
/** Where the header has the hash table's two dimensions. */
const HEADER = { width: 4, depth: 8 };
const SLOT_SIZE = 12;
/** Where a slot has its words. */
const SLOT = { set: 0, message: 4, text: 8 };

/**
 * Opens what glibc's `gencat` writes: a header, a hash table in little-endian order, the same in big-endian order,
 * and the strings. The file names no charset, so a message that is not UTF-8 is taken to be in `codeset`.
 */
export function readCat(bytes: Uint8Array, path: string, codeset: string): FindMessage {
  const file = new BinaryFile(path, bytes, MAGIC, "gencat");
  const tableSize = file.word(HEADER.width) * file.word(HEADER.depth) * SLOT_SIZE;
  const strings = HEADER_SIZE + 2 * tableSize;
  if (strings > bytes.length) file.fail("its table is larger than the file", HEADER.width);
  const lastNul = bytes.lastIndexOf(0);

  // Each message is its offset until it is first asked for, and then its text.
  const sets = new Map<number, Map<number, number | string>>();
  for (let slot = HEADER_SIZE; slot < HEADER_SIZE + tableSize; slot += SLOT_SIZE) {
    // Sets are stored one higher, so that 0 marks an empty slot.
    const set = file.word(slot + SLOT.set, true) - 1;
    if (set < 0) continue;
    const offset = strings + file.word(slot + SLOT.text, true);
    if (offset > lastNul) file.fail("a string lies past the file's end", slot + SLOT.text);
    sets.set(set, (sets.get(set) ?? new Map()).set(file.word(slot + SLOT.message, true), offset));
  }

  return (set, message) => {
    const entry = sets.get(set)?.get(message);
    if (typeof entry !== "number") return entry;
    const raw = bytes.subarray(entry, bytes.indexOf(0, entry));
    const text = decodeUtf8(raw) ?? findDecoder(codeset)?.(raw);
    if (text !== undefined) sets.get(set)!.set(message, text);
    else
      warnOfFile(
        file.error(`a message is neither UTF-8 nor in the locale's codeset, ${codeset}`, entry, "EILSEQ"),
      );
    return text;
  };
}
