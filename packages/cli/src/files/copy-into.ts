import { closeSync, constants, fsyncSync, ftruncateSync, openSync, writeFileSync, writeSync } from "node:fs";
import { systemPath } from "../file-names.ts";
import { fileError } from "../system-error.ts";
import { heedSignals } from "./heed-signals.ts";
import { statOf } from "./identity.ts";
import type { TemporaryFile } from "./temporary-file.ts";

function copyRange(finished: TemporaryFile, target: number, start: number, end: number): void {
  let position = start;
  for (const chunk of finished.read(start, end)) {
    for (let done = 0; done < chunk.length;)
      done += writeSync(target, chunk, done, chunk.length - done, position + done);
    position += chunk.length;
  }
}

/** The file grows first, since that is what a full disk refuses, and it can be undone. */
function overwrite(finished: TemporaryFile, path: string): void {
  const target = openSync(systemPath(path), constants.O_WRONLY);
  try {
    const oldSize = Number(statOf(target).size);
    try {
      copyRange(finished, target, oldSize, finished.size);
    } catch (error) {
      ftruncateSync(target, oldSize);
      throw error;
    }
    copyRange(finished, target, 0, Math.min(oldSize, finished.size));
    ftruncateSync(target, finished.size);
    flush(target);
  } finally {
    closeSync(target);
  }
}

/** Waits until a file is on its disk, which is when some systems first tell that they are full. */
export function flush(descriptor: number): void {
  try {
    fsyncSync(descriptor);
  } catch (error) {
    // Not every file system can.
    if (!["EINVAL", "ENOTSUP"].includes((error as NodeJS.ErrnoException).code!)) throw error;
  }
}

/**
 * Writes a finished output into a file that exists, so that its owner, rights, links and mounts stay; or to a
 * descriptor, from where that stands. Signals wait. After a failure the finished file is kept, and the error names it.
 */
export async function copyInto(finished: TemporaryFile, target: string | number): Promise<void> {
  await heedSignals();
  try {
    if (typeof target === "string") overwrite(finished, target);
    else for (const chunk of finished.read()) writeFileSync(target, chunk);
  } catch (cause) {
    finished.keep();
    const { message } = fileError("write", typeof target === "string" ? target : "standard output", cause);
    throw new Error(`${message} The whole output is in ${finished.path}`, { cause });
  } finally {
    finished.remove();
  }
  await heedSignals();
}
