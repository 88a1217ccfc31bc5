// The tuned path of `Converter`, from bytes to bytes. It knows no codeset: a table remembers what the plain path made of
// each two bytes that it has met, and of the longer codes that they begin.
import { LONGEST_CHARACTER } from "../bytes.ts";

/** The most bytes to convert at a time. */
export const LONGEST_PIECE = 1 << 18;

/** What the first `taken` of some bytes become, whatever came before them and whatever follows. */
export interface Step {
  readonly taken: number;
  readonly output: Uint8Array;
}

/** Asks the plain path. It gives "more" if the bytes begin a longer code, and nothing if they need its attention. */
export type FindStep = (bytes: Uint8Array) => Step | "more" | undefined;

// The table's first entries are for each two bytes, as a little-endian number. Nodes follow, each for one more byte.
// An entry is a size and a word. A step's size is `output.length << TAKEN_BITS | taken`, and its word is the output.
const PAIRS = 0x10000;
const NODE_SIZE = 0x100;
/** Enough for all three-byte codes of UTF-8, and for the emoji. */
const MOST_NODES = 1280;
const TAKEN_BITS = 3;
const TAKEN_MASK = (1 << TAKEN_BITS) - 1;
const WORD_SIZE = 4;
/** Sizes that take no bytes. The word of a `NODE` is its first entry, and that of a `LONG` step is its index in a list. */
const [UNKNOWN, NODE, LONG] = [0, 1 << TAKEN_BITS, 2 << TAKEN_BITS];

/** The most bytes of output for one of input. */
const MOST_GROWTH = 8;

/** Converts the start of a piece. It gives the output, valid until the next call, and the offset that it reached. */
export type Shortcuts = (piece: Uint8Array) => { readonly output: Uint8Array; readonly end: number };

/** Makes an empty table, which fills as it is used. */
export function createShortcuts(findStep: FindStep): Shortcuts {
  // The loop is twice as fast on arrays that the engine knows to be constant, so they are neither fields nor arguments.
  const sizes = new Uint8Array(PAIRS + MOST_NODES * NODE_SIZE);
  const words = new Int32Array(sizes.length);
  const input = new Uint8Array(LONGEST_PIECE + LONGEST_CHARACTER);
  const output = new Uint8Array(input.length * MOST_GROWTH);
  const inputView = new DataView(input.buffer);
  const outputView = new DataView(output.buffer);
  // Nor is a module's `const` constant, once a bundler has made it a `var`.
  const [takenBits, takenMask, node] = [TAKEN_BITS, TAKEN_MASK, NODE];
  const longSteps: Step[] = [];
  let freeEntry = PAIRS;
  let [read, written] = [0, 0];

  /** Takes the steps that fit a word, from `read` up to `stop`. */
  function takeShortSteps(stop: number): void {
    // `| 0` spares the checks for overflow.
    let at = read | 0;
    let length = written | 0;
    while (at < stop) {
      let entry = inputView.getUint16(at, true);
      let size = sizes[entry]!;
      const nextEntry = inputView.getUint16((at + 2) | 0, true);
      const nextSize = sizes[nextEntry]!;
      // Most steps take two bytes, and two of those in one turn save a quarter of the time.
      if ((size & takenMask) === 2 && (nextSize & takenMask) === 2) {
        outputView.setInt32(length, words[entry]!, true);
        length = (length + (size >> takenBits)) | 0;
        outputView.setInt32(length, words[nextEntry]!, true);
        length = (length + (nextSize >> takenBits)) | 0;
        at = (at + 4) | 0;
        continue;
      }
      // The processor can guess these branches, where it would have to wait for a size to add it.
      if ((size & takenMask) === 2) at = (at + 2) | 0;
      else if ((size & takenMask) === 1) at = (at + 1) | 0;
      else {
        if (size !== node) break;
        entry = words[entry]! + input[at + 2]!;
        size = sizes[entry]!;
        if ((size & takenMask) !== 3) break;
        at = (at + 3) | 0;
      }
      outputView.setInt32(length, words[entry]!, true);
      length = (length + (size >> takenBits)) | 0;
    }
    read = at;
    written = length;
  }

  /** Fills the entry for the `length` bytes at `read`, unless only the plain path can convert them. */
  function learn(entry: number, length: number): void {
    let step = findStep(input.subarray(read, read + length));
    if (step === "more") {
      if (length === LONGEST_CHARACTER || freeEntry === sizes.length) return;
      [sizes[entry], words[entry]] = [NODE, freeEntry];
      freeEntry += NODE_SIZE;
      return;
    }
    // Where two characters are too much, the first may do.
    if (!step || step.output.length > WORD_SIZE) {
      const first = findStep(input.subarray(read, read + 1));
      if (first && first !== "more") step = first;
    }
    if (!step || step.output.length > step.taken * MOST_GROWTH) return;
    if (step.output.length > WORD_SIZE) [sizes[entry], words[entry]] = [LONG, longSteps.push(step) - 1];
    else {
      sizes[entry] = (step.output.length << TAKEN_BITS) | step.taken;
      words[entry] = step.output.reduceRight((word, byte) => (word << 8) | byte, 0);
    }
  }

  /** Takes one step of any kind, if there is one. */
  function takeStep(): boolean {
    let entry = inputView.getUint16(read, true);
    for (let length = 2; ; length++) {
      if (sizes[entry] === UNKNOWN) learn(entry, length);
      if (sizes[entry] !== NODE) break;
      entry = words[entry]! + input[read + length]!;
    }
    const [size, word] = [sizes[entry]!, words[entry]!];
    if (size === LONG) {
      const step = longSteps[word]!;
      output.set(step.output, written);
      read += step.taken;
      written += step.output.length;
    } else {
      outputView.setInt32(written, word, true);
      read += size & TAKEN_MASK;
      written += size >> TAKEN_BITS;
    }
    return size !== UNKNOWN;
  }

  return (piece) => {
    const length = Math.min(piece.length, input.length);
    input.set(piece.subarray(0, length));
    [read, written] = [0, 0];
    // No step looks past the piece, so its last bytes are left over.
    const stop = length - (LONGEST_CHARACTER - 1);
    do takeShortSteps(stop);
    while (read < stop && takeStep());
    return { output: output.subarray(0, written), end: read };
  };
}
