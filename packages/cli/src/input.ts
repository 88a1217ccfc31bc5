import { createReadStream } from "node:fs";
import { MAX_FILE_SIZE } from "@loc/core";
import { systemPath } from "./file-names.ts";
import { statOf, STDIN } from "./files/identity.ts";
import { fileError } from "./system-error.ts";

const CHUNK_SIZE = 1 << 18;

/** How messages name an input. */
export const inputName = (path: string): string => (path === "-" ? "standard input" : path);

function open(path: string): AsyncIterable<Buffer> {
  if (path !== "-") return createReadStream(systemPath(path), { highWaterMark: CHUNK_SIZE });
  // For a folder, process.stdin would pass for an empty file.
  const kind = statOf(STDIN);
  const isStream = kind.isFIFO() || kind.isSocket() || kind.isCharacterDevice();
  return isStream
    ? process.stdin
    : createReadStream("", { fd: STDIN, autoClose: false, highWaterMark: CHUNK_SIZE });
}

/** The bytes of a file, or of standard input for `-`, as they come. */
export async function* readChunks(path: string): AsyncGenerator<Buffer> {
  try {
    yield* open(path);
  } catch (cause) {
    throw fileError("read", inputName(path), cause);
  }
}

/** All the bytes of a file, or of standard input for `-`. It stops reading once they are too many. */
export async function readBytes(path: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of readChunks(path)) {
    if ((size += chunk.length) > MAX_FILE_SIZE)
      throw new Error(`Cannot read ${inputName(path)}: it is over 256 MiB, the most that loc reads whole.`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks, size);
}
