import { closeSync, openSync, readSync } from "node:fs";
import { systemPath } from "../file-names.ts";
import { statOf, STDIN } from "../files/identity.ts";
import { inputName, readChunks } from "../input.ts";
import { fileError } from "../system-error.ts";

/** Small enough to stay in the processor's cache until it is converted. */
const PIECE_SIZE = 1 << 18;

function isRegularFile(path: string): boolean {
  try {
    return statOf(path === "-" ? STDIN : path).isFile();
  } catch {
    // Opening it will tell what is wrong.
    return false;
  }
}

async function* readRegularFile(path: string): AsyncGenerator<Uint8Array> {
  const descriptor = path === "-" ? STDIN : openSync(systemPath(path), "r");
  try {
    const buffer = new Uint8Array(PIECE_SIZE);
    for (let count; (count = readSync(descriptor, buffer)) > 0;) {
      yield buffer.subarray(0, count);
      // While a temporary file exists, only the event loop handles a signal.
      await new Promise(setImmediate);
    }
  } finally {
    if (path !== "-") closeSync(descriptor);
  }
}

/** As `readChunks`, but faster for a regular file: a piece is valid only until the next is asked for. */
export async function* readPieces(path: string): AsyncGenerator<Uint8Array> {
  if (!isRegularFile(path)) return yield* readChunks(path);
  try {
    yield* readRegularFile(path);
  } catch (cause) {
    throw fileError("read", inputName(path), cause);
  }
}
