import type { CompiledFile } from "../compiled-file.ts";
import { Elements, placeOf, type Table } from "./table.ts";

// The numbers of the file's items.
const FIRST_BYTES = 2;
const WEIGHTS = 3;
const CANDIDATES = 4;
const RANGE_ENTRIES = 5;

/** A candidate begins with a word for its entry and a byte for its count. */
const CANDIDATE_HEAD = 5;
const LAST_ASCII = 0x7f;
const LAST_TRAIL_BYTE = 0xbf;

const isTrailByte = (byte: number): boolean => byte > LAST_ASCII && byte <= LAST_TRAIL_BYTE;

/** The bits of a UTF-8 lead byte that follow its leading ones. */
const payloadOf = (lead: number): number => lead & (0x7f >> Math.clz32(~lead << 24));

const roundUpToWord = (length: number): number => (length + 3) & ~3;

function slice(file: CompiledFile, offset: number, length: number): Uint8Array {
  if (offset + length > file.bytes.length) file.fail("the file ends too soon", offset);
  return file.bytes.subarray(offset, offset + length);
}

/**
 * Reads the elements that begin with one byte. Each candidate is an entry, a count, and that many further bytes.
 * A negative entry is a range over the last byte: its end follows, and its entries are elsewhere. A count of 0 is last.
 */
function readCandidates(file: CompiledFile, first: number, start: number, elements: Elements): void {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const encoder = new TextEncoder();
  for (let offset = start, count = -1; count !== 0;) {
    const entry = file.wordAt(offset) | 0;
    count = slice(file, offset + 4, 1)[0]!;
    const rest = slice(file, offset + CANDIDATE_HEAD, entry < 0 ? 2 * count : count);
    const bytes = Uint8Array.of(first, ...rest.subarray(0, count));
    const text = decoder.decode(bytes);
    // Bytes that are not UTF-8 decode to U+FFFD, and no string can match them.
    const valid = !text.includes("\ufffd") || encoder.encode(text).join() === bytes.join();
    const characters = [...text];
    const last = valid ? characters.pop()!.codePointAt(0)! : -Infinity;
    const prefix = characters.join("");
    if (entry >= 0) elements.add(prefix, last, entry, offset);
    else {
      const [low, high] = [rest[count - 1]!, rest[2 * count - 1]!];
      if (!(low <= high)) file.fail("a range ends before it begins", offset);
      // glibc's charmap lets some ranges of CJK Extension E run past the last byte that UTF-8 allows.
      const size = valid ? 1 + Math.min(high, low <= LAST_ASCII ? LAST_ASCII : LAST_TRAIL_BYTE) - low : 1;
      for (let i = 0; i < size; i++)
        elements.add(prefix, last + i, file.wordAt(file.offsetOf(RANGE_ENTRIES) + 4 * (i - entry)), offset);
    }
    offset += roundUpToWord(CANDIDATE_HEAD + rest.length);
  }
}

/** Reads the table of bytes of a UTF-8 locale. */
export function readNarrowTable(file: CompiledFile): Table {
  const { bytes } = file;
  const elements = new Elements(file);
  for (let first = 1; first < 256; first++) {
    const offset = file.offsetOf(FIRST_BYTES) + 4 * first;
    const entry = file.wordAt(offset) | 0;
    if (entry < 0) readCandidates(file, first, file.offsetOf(CANDIDATES) - entry, elements);
    else if (first <= LAST_ASCII) elements.add("", first, entry, offset);
  }

  const weightsStart = file.offsetOf(WEIGHTS);
  return {
    elements,
    // glibc never writes the weights of UNDEFINED, so it gets those that happen to come first.
    undefinedEntry: 0,
    offsetOf: (entry) => weightsStart + placeOf(entry),
    readList(offset, weights) {
      const end = offset + 1 + bytes[offset]!;
      if (!(end <= bytes.length)) file.fail("the file ends too soon", offset);
      // Each weight is a number in the manner of UTF-8.
      for (let at = offset + 1; at < end;) {
        let weight = payloadOf(bytes[at++]!);
        while (at < end && isTrailByte(bytes[at]!)) weight = (weight << 6) | (bytes[at++]! & 0x3f);
        weights.push(weight);
      }
      return end;
    },
  };
}
