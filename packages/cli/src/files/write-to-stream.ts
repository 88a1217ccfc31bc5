import { writeFile } from "node:fs/promises";
import { systemPath } from "../file-names.ts";
import { endIfReaderIsGone, writeBytes } from "../output.ts";
import { areSame, STDERR, STDOUT, statOf } from "./identity.ts";
import type { Chunks } from "./temporary-file.ts";

/** Whether a name leads to a pipe, a device, or the file behind standard output or error. Those are never replaced. */
export function isStream(path: string): boolean {
  try {
    return !statOf(path).isFile() || areSame(path, STDOUT) || areSame(path, STDERR);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return false;
    throw error;
  }
}

function writeToStandardError(chunk: Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stderr.once("error", reject).write(chunk, (error) => {
      if (error) return reject(error);
      process.stderr.off("error", reject);
      resolve();
    });
  });
}

/** Writes to a stream as the bytes come. A standard one is not opened anew, so that it keeps its place in its file. */
export async function writeToStream(path: string, chunks: Chunks): Promise<void> {
  try {
    if (areSame(path, STDOUT)) for await (const chunk of chunks) await writeBytes(chunk);
    else if (areSame(path, STDERR)) for await (const chunk of chunks) await writeToStandardError(chunk);
    else await writeFile(systemPath(path), chunks);
  } catch (error) {
    endIfReaderIsGone(error);
    throw error;
  }
}
