// What the package asks of Node, Bun or Deno. A browser has no variables and no files.
import { LocaleError, MAX_FILE_SIZE, memoize, quote } from "@loc/core";

const ABSENT = ["ENOENT", "ENOTDIR", "ENAMETOOLONG"];

/** An environment variable's value, or `""`. */
export function variable(name: string): string {
  return globalThis.process?.env?.[name] ?? "";
}

/** A path or a `file:` URL as an absolute path, which a later change of the working folder leaves alone. */
export function absolutePath(path: string | URL): string {
  const { process } = globalThis;
  if (!process?.getBuiltinModule) return String(path);
  const text = String(path);
  try {
    const isUrl = path instanceof URL || text.startsWith("file://");
    const plain = isUrl ? process.getBuiltinModule("node:url").fileURLToPath(text) : text;
    return process.getBuiltinModule("node:path").resolve(plain);
  } catch (cause) {
    throw new LocaleError("EINVAL", `Pass a path or a local file: URL, not ${quote(text)}.`, { cause });
  }
}

/** A file's bytes, or `undefined` if there is no such file. One that cannot be read throws. */
export function readFile(path: string): Uint8Array | undefined {
  const fs = globalThis.process?.getBuiltinModule?.("node:fs");
  if (!fs || path.includes("\0")) return undefined;
  try {
    const status = fs.statSync(path, { throwIfNoEntry: false });
    // Reading a pipe or a device might never end.
    if (!status?.isFile()) return undefined;
    if (status.size > MAX_FILE_SIZE) throw new Error("it is over 256 MiB, the most that loc reads");
    return fs.readFileSync(path);
  } catch (cause) {
    const { code = "", message } = cause as NodeJS.ErrnoException;
    if (ABSENT.includes(code)) return undefined;
    throw new LocaleError("EINVAL", `Cannot read ${path}: ${message}.`, { file: path, cause });
  }
}

const recordOf = /* @__PURE__ */ memoize(() => ({ warned: false }), 4096);

/** Tells of a catalog's first fault as a process warning, and lets the program go on. Other errors are thrown again. */
export function warnOnce(error: unknown): void {
  if (!(error instanceof LocaleError)) throw error;
  const record = recordOf(error.file ?? "");
  if (record.warned) return;
  record.warned = true;
  const { process } = globalThis;
  if (process?.emitWarning) process.emitWarning(error.message, { type: "LocaleWarning", code: error.code });
  else console.warn(error.message);
}
