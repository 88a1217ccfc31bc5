import { randomUUID } from "node:crypto";
import { realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { getSystemErrorMap } from "node:util";

async function replaceFile(path: string, text: string): Promise<void> {
  const old = await stat(path).catch(() => undefined);
  // A pipe or a device is written to, and never replaced.
  if (old && !old.isFile()) return writeFile(path, text);
  const target = old ? await realpath(path) : path;
  const temporary = join(dirname(target), `.${basename(target).slice(0, 50)}.${randomUUID()}`);
  try {
    await writeFile(temporary, text, { flag: "wx", flush: true, mode: old?.mode });
    await rename(temporary, target);
  } finally {
    await rm(temporary, { force: true });
  }
}

/** Writes a file so that a reader finds the old text or the new, and never a part. */
export async function writeAtomically(path: string, text: string): Promise<void> {
  try {
    await replaceFile(path, text);
  } catch (cause) {
    const { errno = 0, message } = cause as NodeJS.ErrnoException;
    throw new Error(`Cannot write ${path}: ${getSystemErrorMap().get(errno)?.[1] ?? message}.`, { cause });
  }
}
