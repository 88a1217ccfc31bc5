import { accessSync, constants, existsSync } from "node:fs";
import { dirname } from "node:path";
import { systemPath } from "./file-names.ts";
import { copyInto } from "./files/copy-into.ts";
import { finishOutput } from "./files/finish-output.ts";
import { isAnInput, STDOUT } from "./files/identity.ts";
import { type Chunks, temporaryFolder } from "./files/temporary-file.ts";
import { isStream, writeToStream } from "./files/write-to-stream.ts";
import { writeBytes } from "./output.ts";
import { hasFailed } from "./report.ts";
import { whileWriting } from "./system-error.ts";
import { writeAtomically } from "./write-atomically.ts";

/** What writing a user's file must know of the command. */
export interface Writing {
  /** The files that the output is made from. `-` is standard input. */
  readonly inputs?: readonly string[];
  /** Where the output is finished first. By default `TMPDIR`. */
  readonly folders?: readonly string[];
}

async function finishAndCopy(target: string | number, chunks: Chunks, writing: Writing): Promise<void> {
  const { inputs = [], folders = [temporaryFolder()] } = writing;
  const isNamed = typeof target === "string";
  const finished = await finishOutput(chunks, isNamed ? [...folders, dirname(target)] : folders);
  if (!hasFailed() || !isAnInput(target, inputs)) return copyInto(finished, target);
  finished.remove();
  throw new Error(
    `${isNamed ? target : "Standard output"} is an input, so after that error it stays as it was.`,
  );
}

/**
 * Writes a user's own file, or with no `path` standard output. A file changes only once the whole output is finished,
 * and an input only if no error has been reported. An error of `chunks` passes unchanged, unless it is a system call's.
 */
export async function writeInPlace(
  path: string | undefined,
  chunks: Chunks,
  writing: Writing = {},
): Promise<void> {
  const { inputs = [] } = writing;
  if (path === undefined) {
    if (isAnInput(STDOUT, inputs)) return finishAndCopy(STDOUT, chunks, writing);
    for await (const chunk of chunks) await writeBytes(chunk);
    return;
  }
  await whileWriting(path, () => {
    if (isStream(path) && !isAnInput(path, inputs)) return writeToStream(path, chunks);
    // A new file has nothing to keep, and a rename spares the copy.
    if (!existsSync(systemPath(path))) return writeAtomically(path, chunks);
    accessSync(systemPath(path), constants.W_OK);
    return finishAndCopy(path, chunks, writing);
  });
}
