import { bytesOf, LOST_BYTES, STRAY_BYTE } from "./stray-bytes.ts";
import { fileError, LostNameError } from "./system-error.ts";

/** A user's name of a file, as Node's `fs` must be given it. A name whose bytes are lost is refused. */
export function systemPath(name: string): string | Buffer {
  if (name.includes(LOST_BYTES)) throw new LostNameError(name);
  return STRAY_BYTE.test(name) ? bytesOf(name) : name;
}

/** A file in a folder. `path.join` would drop `link/..`, which only the system can resolve. */
export function pathIn(folder: string, name: string): string {
  return folder === "" || folder.endsWith("/") ? folder + name : `${folder}/${name}`;
}

/**
 * A user's name of a file or folder that exists, for a library, which takes only strings and joins them as text. Where
 * no string can spell it, Linux's name for an open file stands in.
 */
export function libraryPath(name: string): string {
  const { existsSync, openSync, realpathSync } = process.getBuiltinModule("node:fs");
  try {
    const path = systemPath(name);
    const isPlain = !name.includes("..") && (name.startsWith("/") || !process.cwd().includes("\uFFFD"));
    if (typeof path === "string" && (isPlain || !existsSync(path))) return path;
    const real = realpathSync.native(path);
    return real.includes("\uFFFD") ? `/proc/self/fd/${openSync(path, "r")}` : real;
  } catch (cause) {
    throw fileError("read", name, cause);
  }
}
