import {
  accessSync,
  type BigIntStats,
  constants,
  existsSync,
  fchmodSync,
  fchownSync,
  lstatSync,
  readlinkSync,
  renameSync,
} from "node:fs";
import { dirname, isAbsolute } from "node:path";
import { pathIn, systemPath } from "./file-names.ts";
import { copyInto, flush } from "./files/copy-into.ts";
import { finishOutput } from "./files/finish-output.ts";
import { heedSignals } from "./files/heed-signals.ts";
import { statOf } from "./files/identity.ts";
import { type Chunks, TemporaryFile, temporaryFolder } from "./files/temporary-file.ts";
import { isStream, writeToStream } from "./files/write-to-stream.ts";
import { textOf } from "./stray-bytes.ts";
import { whileWriting } from "./system-error.ts";

/** What a file is to hold, whole or as it is made. */
export type Contents = string | Uint8Array | Chunks;

/** How systems refuse a new file or a rename, where the file itself may be writable: a mount, or a folder's rights. */
const REFUSALS = new Set(["EACCES", "EBUSY", "EPERM", "EROFS", "EXDEV", "ENOENT"]);
const READ_AND_WRITE = 0o666;
const MOST_LINKS = 40;

const isRefusal = (error: unknown): boolean => REFUSALS.has((error as NodeJS.ErrnoException).code!);

/** The name that a rename must replace. Only the last link is read here: the system resolves the folders. */
function behindLinks(path: string): string {
  for (let count = 0; count < MOST_LINKS; count++) {
    if (!lstatSync(systemPath(path), { throwIfNoEntry: false, bigint: true })?.isSymbolicLink()) break;
    const target = textOf(readlinkSync(systemPath(path), "buffer"));
    path = isAbsolute(target) ? target : pathIn(dirname(path), target);
  }
  return path;
}

/** A new file for `path`, or `undefined` if it cannot stand in for the old one there with its owner and mode. */
function startReplacement(path: string, old: BigIntStats): TemporaryFile | undefined {
  let file: TemporaryFile | undefined;
  try {
    // A link in /proc may spell the name of another file, or of none.
    const named = statOf(path);
    if (named.dev !== old.dev || named.ino !== old.ino) return undefined;
    file = new TemporaryFile(dirname(path), ".loc");
    fchownSync(file.descriptor, Number(old.uid), Number(old.gid));
    fchmodSync(file.descriptor, Number(old.mode));
    return file;
  } catch (error) {
    file?.remove();
    // EINVAL is for an owner whom a container does not know.
    if (isRefusal(error) || (error as NodeJS.ErrnoException).code === "EINVAL") return undefined;
    throw error;
  }
}

async function replaceFile(path: string, chunks: Chunks): Promise<void> {
  if (isStream(path)) return writeToStream(path, chunks);
  const old = existsSync(systemPath(path)) ? statOf(path) : undefined;
  if (old) accessSync(systemPath(path), constants.W_OK);
  const target = behindLinks(path);
  const file = old
    ? startReplacement(target, old)
    : new TemporaryFile(dirname(target), ".loc", READ_AND_WRITE);
  if (!file) return copyInto(await finishOutput(chunks, [temporaryFolder(), dirname(target)]), path);
  try {
    for await (const chunk of chunks) file.append(chunk);
    // A crash must not cost both the old contents and the new.
    if (old) flush(file.descriptor);
    await heedSignals();
    try {
      renameSync(systemPath(file.path), systemPath(target));
    } catch (error) {
      if (!old || !isRefusal(error)) throw error;
      await copyInto(file, path);
    }
  } finally {
    file.remove();
  }
}

/**
 * Writes a file that running programs read, by a rename, so that they find the old contents or the new and never a
 * part. Where a rename is refused, or would change the file's owner, it writes in place. An error of `contents` passes
 * unchanged, unless it is a system call's.
 */
export function writeAtomically(path: string, contents: Contents): Promise<void> {
  const isWhole = typeof contents === "string" || contents instanceof Uint8Array;
  return whileWriting(path, () => replaceFile(path, isWhole ? [Buffer.from(contents)] : contents));
}
