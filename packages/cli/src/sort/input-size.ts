import { type BigIntStats, fstatSync, statSync } from "node:fs";
import { inputName } from "../input.ts";
import { fileError } from "../system-error.ts";

function statInput(path: string): BigIntStats {
  // After a plain stat of a pipe, Node 20 stops resolving the links in the paths of modules, and loads core twice.
  const options = { bigint: true } as const;
  try {
    return path === "-" ? fstatSync(0, options) : statSync(path, options);
  } catch (cause) {
    throw fileError("read", inputName(path), cause);
  }
}

/** Whether standard input is a pipe or a file, rather than a terminal or /dev/null. */
export function hasInput(): boolean {
  return !statInput("-").isCharacterDevice();
}

/** The bytes of all files, or NaN if one is a pipe. A missing file fails here, before any work is done. */
export function totalSize(paths: readonly string[]): number {
  return paths.map(statInput).reduce((sum, file) => sum + (file.isFile() ? Number(file.size) : NaN), 0);
}
