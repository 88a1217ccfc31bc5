import { folderName } from "@loc/core";
import type { CompiledCategory } from "../compiled/compiled-file.ts";
import { damaged, type OpenFile } from "../files.ts";

/**
 * A `locale-archive` is 32-bit words in its host's byte order. The header gives a hash table of names, whose slots
 * have a hash, the offset of the name and that of a record. A record has a count of its users, and then an offset
 * and a length for each category. Each such range is the same as the category's file in a folder.
 */
export interface ArchiveIndex {
  /** That of the file which the offsets are for. */
  readonly identity: string;
  readonly littleEndian: boolean;
  /** By folder spelling. */
  readonly locales: ReadonlyMap<string, { readonly name: string; readonly record: number }>;
}

const MAGIC = 0xde020109;
const HEADER_SIZE = 56;

// Offsets in the header.
const SLOTS_START = 8;
const SLOT_COUNT = 16;
const NAMES_START = 20;
const NAMES_SIZE = 24;

// Offsets in a slot.
const SLOT_NAME = 4;
const SLOT_RECORD = 8;
const SLOT_SIZE = 12;

const MOST_SLOTS = 100_000;
const LONGEST_NAME = 255;

/** The categories by their numbers in `locale.h`. */
const RECORD_ORDER = [
  ...["LC_CTYPE", "LC_NUMERIC", "LC_TIME", "LC_COLLATE", "LC_MONETARY", "LC_MESSAGES", "LC_ALL"],
  ...["LC_PAPER", "LC_NAME", "LC_ADDRESS", "LC_TELEPHONE", "LC_MEASUREMENT", "LC_IDENTIFICATION"],
];

/** Reads a range, and gives a getter for the word at an offset within it. */
function readWords(
  file: OpenFile,
  offset: number,
  length: number,
  littleEndian: boolean,
): (at: number) => number {
  const view = new DataView(file.read(offset, length).buffer);
  return (at) => view.getUint32(at, littleEndian);
}

/** Reads the names of an archive's locales. The archive may be hundreds of megabytes, and only its tables are read. */
export function readArchiveIndex(file: OpenFile): ArchiveIndex {
  const littleEndian = [true, false].find(
    (order) => file.size >= HEADER_SIZE && readWords(file, 0, 4, order)(0) === MAGIC,
  );
  if (littleEndian === undefined)
    throw damaged(file.path, 0, "it is neither a folder nor a locale archive of glibc");
  const header = readWords(file, 0, HEADER_SIZE, littleEndian);
  const [slotsStart, slotCount, namesStart] = [header(SLOTS_START), header(SLOT_COUNT), header(NAMES_START)];
  if (slotCount > MOST_SLOTS) throw damaged(file.path, SLOT_COUNT, `it claims room for ${slotCount} names`);
  const slots = readWords(file, slotsStart, slotCount * SLOT_SIZE, littleEndian);
  const names = file.read(namesStart, header(NAMES_SIZE));

  const locales = new Map<string, { name: string; record: number }>();
  for (let slot = 0; slot < slotCount * SLOT_SIZE; slot += SLOT_SIZE) {
    const [start, record] = [slots(slot + SLOT_NAME) - namesStart, slots(slot + SLOT_RECORD)];
    // The slot of a deleted locale keeps its name.
    if (!record) continue;
    const length = start < 0 ? -1 : names.subarray(start, start + LONGEST_NAME + 1).indexOf(0);
    if (length < 0) throw damaged(file.path, slotsStart + slot, "a name lies outside the table of names");
    const name = new TextDecoder().decode(names.subarray(start, start + length));
    // localedef gives the empty name to a folder that is added with a slash at its end.
    if (name) locales.set(folderName(name), { name, record });
  }
  return { identity: file.identity, littleEndian, locales };
}

/** Where in the archive a locale's category lies. */
export function readRange(
  file: OpenFile,
  { littleEndian }: ArchiveIndex,
  record: number,
  category: CompiledCategory,
): { offset: number; length: number } {
  const range = readWords(file, record + 4 + 8 * RECORD_ORDER.indexOf(category), 8, littleEndian);
  return { offset: range(0), length: range(4) };
}
