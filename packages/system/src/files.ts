import type * as Fs from "node:fs";
import { LocaleError, MAX_FILE_SIZE } from "@loc/core";

/** A file that is open. */
export interface OpenFile {
  readonly path: string;
  readonly size: number;
  /** The same for all links to one file, and different once it has changed. */
  readonly identity: string;
  /** A range of its bytes. One that goes past the end throws. */
  read(offset: number, length: number): Uint8Array;
}

const ABSENT = ["ENOENT", "ENOTDIR"];

/** Runs an operation on the file system, and reports its failure as a `LocaleError`. */
function attempt<T>(file: string, operation: (fs: typeof Fs) => T): T {
  try {
    return operation(process.getBuiltinModule("node:fs"));
  } catch (cause) {
    if (cause instanceof LocaleError) throw cause;
    throw new LocaleError("ENOENT", `Cannot read ${file}: ${(cause as Error).message}.`, { file, cause });
  }
}

/** The error for a file of glibc's that makes no sense. */
export function damaged(file: string, offset: number, problem: string): LocaleError {
  const message = `Cannot read ${file} at byte ${offset}: ${problem}. Make it again with localedef.`;
  return new LocaleError("EINVAL", message, { file, offset });
}

/** What a path leads to. A pipe or a device counts as nothing, since reading it may never end. */
export function kindOf(path: string): "file" | "folder" | undefined {
  return attempt(path, (fs) => {
    try {
      const stats = fs.statSync(path);
      return stats.isFile() ? "file" : stats.isDirectory() ? "folder" : undefined;
    } catch (error) {
      if (ABSENT.includes((error as NodeJS.ErrnoException).code!)) return undefined;
      throw error;
    }
  });
}

/** The names in a folder, sorted. */
export function listFolder(path: string): string[] {
  return attempt(path, (fs) => fs.readdirSync(path).sort());
}

/** Opens a file for the time of a callback. */
export function withFile<T>(path: string, use: (file: OpenFile) => T): T {
  const descriptor = attempt(path, (fs) => fs.openSync(path, "r"));
  try {
    const stats = attempt(path, (fs) => fs.fstatSync(descriptor, { bigint: true }));
    const size = Number(stats.size);
    const read = (offset: number, length: number): Uint8Array => {
      if (offset + length > size) throw damaged(path, offset, "the file ends too soon");
      if (length > MAX_FILE_SIZE)
        throw new LocaleError("E2BIG", `${path} is over 256 MiB, the most that loc reads.`, { file: path });
      const bytes = new Uint8Array(length);
      for (let done = 0, count; done < length; done += count) {
        count = attempt(path, (fs) => fs.readSync(descriptor, bytes, done, length - done, offset + done));
        if (!count) throw damaged(path, offset + done, "the file ends too soon");
      }
      return bytes;
    };
    // Some file systems number no files.
    const identity = [stats.dev, stats.ino || path, size, stats.ctimeNs].join();
    return use({ path, size, identity, read });
  } finally {
    attempt(path, (fs) => fs.closeSync(descriptor));
  }
}
