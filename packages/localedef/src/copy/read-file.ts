import type * as Fs from "node:fs";
import { LocaleError, MAX_FILE_SIZE } from "@loc/core";

/** Runs an operation on the file system, and reports its failure as a `LocaleError`. */
export function withFiles<T>(file: string, operation: (fs: typeof Fs) => T): T {
  try {
    const fs = globalThis.process?.getBuiltinModule?.("node:fs");
    if (!fs) throw new Error("this runtime has no file system");
    return operation(fs);
  } catch (cause) {
    if (cause instanceof LocaleError) throw cause;
    throw new LocaleError("ENOENT", `Cannot read ${file}: ${(cause as Error).message}.`, { file, cause });
  }
}

/** The bytes of a regular file, if there is one at that path. */
function readFile(file: string): Buffer | undefined {
  return withFiles(file, (fs) => {
    const status = fs.statSync(file, { throwIfNoEntry: false });
    if (!status?.isFile()) return undefined;
    if (status.size > MAX_FILE_SIZE)
      throw new LocaleError("E2BIG", `${file} is over 256 MiB, the most that loc reads.`, { file });
    return fs.readFileSync(file);
  });
}

/** All of glibc's sources together are about half of this. */
const MOST_KEPT_BYTES = 24_000_000;
const MOST_KEPT_FILES = 500;

/** Keeps the files that were read last, as many as the limits allow. */
function forgetOldest(kept: Map<string, { bytes: Buffer }>): void {
  let size = 0;
  [...kept].reverse().forEach(([file, { bytes }], newer) => {
    size += bytes.length;
    if (size > MOST_KEPT_BYTES || newer >= MOST_KEPT_FILES) kept.delete(file);
  });
}

/**
 * Makes a reader that gives the same object for as long as a file has the same bytes. It compares the bytes
 * themselves, since a quick edit can leave both size and time as they were.
 */
export function fileReader<T>(parse: (bytes: Buffer, file: string) => T): (file: string) => T | undefined {
  const kept = new Map<string, { bytes: Buffer; parsed: T }>();
  return (file) => {
    const bytes = readFile(file);
    const before = kept.get(file);
    kept.delete(file);
    if (!bytes) return undefined;
    const entry = before?.bytes.equals(bytes) ? before : { bytes, parsed: parse(bytes, file) };
    kept.set(file, entry);
    forgetOldest(kept);
    return entry.parsed;
  };
}
