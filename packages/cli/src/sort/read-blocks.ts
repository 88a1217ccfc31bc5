import { readChunks } from "../input.ts";
import { type Block, joinParts } from "./block.ts";
import { checkLineLength, warnOfUtf16 } from "./check-input.ts";

/** About what sorting takes for each line beyond its text: a record with the start of its key, and an entry. */
const LINE_OVERHEAD = 36;

/** A block, and about how much memory sorting it takes. */
export interface WeighedBlock {
  readonly block: Block;
  readonly weight: number;
}

/** A file's bytes, with a delimiter at the end even where the file has none. */
async function* readWholeLines(path: string, delimiter: number): AsyncGenerator<Buffer> {
  let [isFirst, unfinished] = [true, 0];
  for await (const chunk of readChunks(path)) {
    if (isFirst) warnOfUtf16(path, chunk.toString("latin1", 0, 2));
    isFirst = false;
    const end = chunk.indexOf(delimiter);
    checkLineLength(path, unfinished + (end < 0 ? chunk.length : end));
    unfinished = end < 0 ? unfinished + chunk.length : chunk.length - chunk.lastIndexOf(delimiter) - 1;
    yield chunk;
  }
  if (unfinished) yield Buffer.of(delimiter);
}

/** Gathers lines until they have a weight. */
class BlockBuilder {
  weight = 0;
  #parts: Buffer[] = [];

  /** Adds bytes up to the end of the line that fills the block, and gives that end, or else all of them and 0. */
  add(bytes: Buffer, delimiter: number, fullWeight: number): number {
    let { weight } = this;
    let end = 0;
    for (let at = 0; at < bytes.length && !end; at++) {
      if (bytes[at] === delimiter && (weight += LINE_OVERHEAD) + at >= fullWeight) end = at + 1;
    }
    this.weight = weight + (end || bytes.length);
    this.#parts.push(end ? bytes.subarray(0, end) : bytes);
    return end;
  }

  take(): WeighedBlock {
    const taken = { block: joinParts(this.#parts), weight: this.weight };
    this.#parts = [];
    this.weight = 0;
    return taken;
  }
}

/** The lines of some files, in blocks that take about `fullWeight` bytes to sort. */
export async function* readBlocks(
  paths: readonly string[],
  delimiter: string,
  fullWeight: number,
): AsyncGenerator<WeighedBlock> {
  const builder = new BlockBuilder();
  const byte = delimiter.charCodeAt(0);
  for (const path of paths) {
    for await (let chunk of readWholeLines(path, byte)) {
      for (let end; (end = builder.add(chunk, byte, fullWeight)); chunk = chunk.subarray(end))
        yield builder.take();
    }
  }
  if (builder.weight) yield builder.take();
}
