import { MAX_FILE_SIZE } from "@loc/core";
import { inputName } from "../input.ts";
import { warn } from "../report.ts";
import type { ByteString } from "./byte-list.ts";

/** Warns if a file starts with the byte-order mark of UTF-16. */
export function warnOfUtf16(path: string, start: ByteString): void {
  if (/^(\xff\xfe|\xfe\xff)/.test(start))
    warn(
      `${inputName(path)} looks like UTF-16, which is sorted as bytes. Convert it first: loc iconv -f UTF-16`,
    );
}

/** Throws if a line is too long to hold. */
export function checkLineLength(path: string, length: number): void {
  if (length > MAX_FILE_SIZE) throw new Error(`Cannot sort ${inputName(path)}: a line is over 256 MiB long.`);
}
