import { randomUUID } from "node:crypto";
import { constants, rmSync } from "node:fs";
import { access, chmod, chown, readlink, realpath, rename, stat, writeFile } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { onExit } from "signal-exit";
import { fileError } from "./system-error.ts";

/** What a file is to hold, whole or as it is made. */
export type Contents = string | Uint8Array | AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Where a path that is no file yet leads: a link may dangle. */
async function followLinks(path: string): Promise<string> {
  const next = await readlink(path).catch(() => undefined);
  return next ? followLinks(resolve(dirname(path), next)) : path;
}

async function replaceFile(path: string, contents: Contents): Promise<void> {
  const old = await stat(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ENOENT") throw error;
  });
  // A pipe or a device is written to, and never replaced. Nor is what /dev/stdout leads to.
  if (old && !old.isFile()) return writeFile(path, contents);
  if (/^\/(dev\/(stdout|stderr|fd\/)|proc\/)/.test(path)) return writeFile(path, contents, { flag: "a" });
  if (old) await access(path, constants.W_OK);
  const target = await (old ? realpath(path) : followLinks(path));
  const temporary = join(dirname(target), `.${basename(target).slice(0, 50)}.${randomUUID()}`);
  const remove = (): void => rmSync(temporary, { force: true });
  const forget = onExit(remove);
  try {
    await writeFile(temporary, contents, { flag: "wx", flush: true, mode: old?.mode });
    if (old) {
      // Only root may give a file away.
      await chown(temporary, old.uid, old.gid).catch(() => undefined);
      await chmod(temporary, old.mode);
    }
    await rename(temporary, target);
  } finally {
    forget();
    remove();
  }
}

/**
 * Writes a file so that a reader finds the old contents or the new, and never a part, even after an error or a signal.
 * An error of `contents` passes unchanged, unless it is a system call's.
 */
export async function writeAtomically(path: string, contents: Contents): Promise<void> {
  try {
    await replaceFile(path, contents);
  } catch (cause) {
    throw (cause as NodeJS.ErrnoException).syscall ? fileError("write", path, cause) : cause;
  }
}
