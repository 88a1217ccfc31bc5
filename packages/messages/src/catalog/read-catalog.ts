import { LocaleError, MAX_FILE_SIZE, quote } from "@loc/core";
import type { Catalog } from "./catalog.ts";
import { isMo, readMo } from "./mo/read-mo.ts";
import { readPo } from "./po/read-po.ts";

function rethrow(error: unknown): never {
  throw error;
}

/** A `.mo` file, or UTF-16, that was read as text. A `.po` file too may have an early NUL, in a comment. */
function isBinary(text: string): boolean {
  return text.slice(0, 8).includes("\0") && !(/^\s*#/.test(text) && text.includes("msgid"));
}

/** Reads the contents of a `.mo` or a `.po` file. `file` is the name for error messages. */
export function readCatalog(contents: Uint8Array | ArrayBuffer | string, file: string): Catalog {
  const refuse = (problem: string, code: "EINVAL" | "E2BIG" = "EINVAL"): never => {
    throw new LocaleError(code, `Cannot read ${file}: ${problem}.`, { file });
  };
  if (typeof contents === "string") {
    if (isBinary(contents)) refuse("it is binary data in a string. Pass it as a Uint8Array");
    return readPo(contents, file, rethrow);
  }
  const view = contents instanceof ArrayBuffer ? new Uint8Array(contents) : contents;
  if (!ArrayBuffer.isView(view)) refuse(`pass a Uint8Array or a string, not ${quote(contents)}`);
  const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  if (!bytes.length) refuse("it is empty");
  if (bytes.length > MAX_FILE_SIZE) refuse("it is over 256 MiB, the most that loc reads", "E2BIG");
  // Messages are decoded later, by when the caller may have used its buffer for something else.
  return isMo(bytes) ? readMo(bytes.slice(), file, rethrow) : readPo(bytes, file, rethrow);
}
