import type { BigIntStats } from "node:fs";
import { statOf, STDIN } from "../files/identity.ts";
import { inputName } from "../input.ts";
import { fileError } from "../system-error.ts";

function statInput(path: string): BigIntStats {
  try {
    return statOf(path === "-" ? STDIN : path);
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
