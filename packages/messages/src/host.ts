// What the package asks of Node, Bun or Deno. A browser has no variables and no files.
import type * as FileSystem from "node:fs";
import { LocaleError, type LocaleErrorCode, MAX_FILE_SIZE, quote, warnOnce } from "@loc/core";

const ABSENT = ["ENOENT", "ENOTDIR", "ENAMETOOLONG"];
/** The codes by which the system and Node deny access, and the names of Deno's errors for it. */
const DENIED = ["EACCES", "EPERM", "ERR_ACCESS_DENIED", "PermissionDenied", "NotCapable"];
const MOST_WARNED = 4096;

/** An environment variable's value, or `""`. */
export function variable(name: string): string {
  return globalThis.process?.env?.[name] ?? "";
}

/** A path or a `file:` URL as an absolute path, which a later change of the working folder leaves alone. */
export function absolutePath(path: string | { readonly href: string }): string {
  const { process } = globalThis;
  const text = typeof path === "string" ? path : path.href;
  if (!process?.getBuiltinModule) return text;
  try {
    const isUrl = typeof path !== "string" || text.startsWith("file://");
    const plain = isUrl ? process.getBuiltinModule("node:url").fileURLToPath(text) : text;
    return process.getBuiltinModule("node:path").resolve(plain);
  } catch (cause) {
    throw new LocaleError("EINVAL", `Pass a path or a local file: URL, not ${quote(text)}.`, { cause });
  }
}

const fileSystem = (): typeof FileSystem | undefined => globalThis.process?.getBuiltinModule?.("node:fs");

/** A Cloudflare Worker's file system holds only its bundle. */
const isWorker = (): boolean => globalThis.navigator?.userAgent === "Cloudflare-Workers";

/** Says once that a program named files where it has none. */
export function warnIfNoFiles(path: string): void {
  const fs = fileSystem();
  if (fs && (!isWorker() || fs.existsSync(path))) return;
  warnOnce(
    "this runtime has no file system, so no catalog is read from a file. For gettext, use addCatalog.",
  );
}

/** Whether there is surely no folder at a path, on a host that has folders. */
export function isMissingFolder(path: string): boolean {
  const fs = fileSystem();
  if (!fs || isWorker()) return false;
  try {
    return path.includes("\0") || !fs.statSync(path).isDirectory();
  } catch (error) {
    return ABSENT.includes((error as NodeJS.ErrnoException).code ?? "");
  }
}

/** The names in a folder, or `undefined` if it cannot be listed. */
export function listFolder(path: string): string[] | undefined {
  try {
    return fileSystem()?.readdirSync(path).sort();
  } catch {
    return undefined;
  }
}

function refuse(file: string, problem: string, cause?: unknown, code: LocaleErrorCode = "EINVAL"): never {
  throw new LocaleError(code, `Cannot read ${file}: ${problem}.`, { file, cause });
}

/** Reads no more than `size` bytes, and never waits, whatever the file has become since it was measured. */
function readAtMost(fs: typeof FileSystem, path: string, size: number): Uint8Array {
  const descriptor = fs.openSync(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  try {
    const bytes = new Uint8Array(size);
    let length = 0;
    while (length < size) {
      const count = fs.readSync(descriptor, bytes, length, size - length, null);
      if (!count) break;
      length += count;
    }
    return bytes.subarray(0, length);
  } finally {
    fs.closeSync(descriptor);
  }
}

/**
 * A file's bytes, or `undefined` if there is no such file. One that cannot be read throws.
 *
 * @param folder What the error names if the program may not even look, so that all its files give the same one.
 */
export function readFile(path: string, folder = path): Uint8Array | undefined {
  const fs = fileSystem();
  if (!fs || path.includes("\0")) return undefined;
  let status: FileSystem.Stats | undefined;
  try {
    status = fs.statSync(path, { throwIfNoEntry: false });
  } catch (cause) {
    const { code = "", name, message } = cause as NodeJS.ErrnoException;
    if (ABSENT.includes(code)) return undefined;
    if (!DENIED.includes(code) && !DENIED.includes(name)) refuse(path, message, cause);
    refuse(folder, "permission is denied. Grant it, as with --allow-read, or use addCatalog", cause);
  }
  if (!status || status.isDirectory()) return undefined;
  if (!status.isFile()) refuse(path, "it is a pipe or a device, which might never end");
  if (status.size > MAX_FILE_SIZE)
    refuse(path, "it is over 256 MiB, the most that loc reads", undefined, "E2BIG");
  try {
    return readAtMost(fs, path, status.size);
  } catch (cause) {
    return refuse(path, (cause as Error).message, cause);
  }
}

const warnedFiles = /* @__PURE__ */ new Set<string | undefined>();

/** Tells of a file's first fault as a process warning, and lets the program go on. Other errors are thrown again. */
export function warnOfFile(error: unknown): void {
  if (!(error instanceof LocaleError)) throw error;
  if (warnedFiles.has(error.file)) return;
  if (warnedFiles.size >= MOST_WARNED) forgetWarnings();
  warnedFiles.add(error.file);
  const { process } = globalThis;
  if (process?.emitWarning) process.emitWarning(error.message, { type: "LocaleWarning", code: error.code });
  else console.warn(error.message);
}

/** Lets each file give a warning again. */
export function forgetWarnings(): void {
  warnedFiles.clear();
}
