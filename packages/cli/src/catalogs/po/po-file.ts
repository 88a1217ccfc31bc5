import { isUtf8 } from "node:buffer";
import { decodeText, encodingOf } from "@loc/core/text";
import { messageOf } from "../../report.ts";
import { codecOf, UTF8 } from "./charsets.ts";
import type { Po } from "./entry.ts";
import { CHARSET_NAME } from "./header.ts";
import type { Codec } from "./literals.ts";
import { parsePo } from "./parse-po.ts";
import { printPo } from "./print-po.ts";

/** How a file is saved. It is written again in the same way. */
export interface Storage {
  readonly codec: Codec;
  readonly byteOrderMark: string;
  readonly lineEnd: string;
}

/** A `.po` file's contents, and how they were saved. */
export interface PoFile extends Storage {
  readonly po: Po;
}

const MARK = "\uFEFF";
/** How much of a file is searched for its first line end. */
const USUAL_REACH = 16_384;
const HEADER = /^[ \t]*msgid(?:\s*""){1,99}\s*msgstr\s*((?:".*\s*){1,999})/gm;

const UTF16: Readonly<Record<string, Codec>> = {
  "UTF-16LE": { ...UTF8, encode: (text) => Buffer.from(text, "utf16le") },
  "UTF-16BE": { ...UTF8, encode: (text) => Buffer.from(text, "utf16le").swap16() },
};

/** The charset is needed to tell where strings end, so it is sought before the file is parsed. */
function declaredCharset(bytes: Buffer): string | undefined {
  for (const [, literals] of bytes.toString("latin1").matchAll(HEADER)) {
    const name = CHARSET_NAME.exec(literals!.replace(/"\s*"/g, ""));
    if (name) return name[0];
  }
  return undefined;
}

/** The text of a file that declares a charset other than UTF-8. */
async function readLegacy(bytes: Buffer, file: string): Promise<{ text: string; codec: Codec } | undefined> {
  const charset = declaredCharset(bytes);
  const codec = await codecOf(charset);
  if (codec === UTF8) return undefined;
  try {
    return { text: codec.decode(bytes), codec };
  } catch (cause) {
    // A wrong name is mostly a slip, of which the check will tell.
    if (isUtf8(bytes)) return undefined;
    throw new Error(`Cannot read ${file} as ${charset}: ${messageOf(cause)}`, { cause });
  }
}

/** Reads a `.po` or `.pot` file as people save it. A byte-order mark outranks the declared charset. */
export async function decodePoFile(bytes: Buffer, file: string): Promise<PoFile> {
  const encoding = encodingOf(bytes, file);
  const start = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes.subarray(0, USUAL_REACH));
  const byteOrderMark = start.startsWith(MARK) ? MARK : "";
  const legacy = byteOrderMark || UTF16[encoding] ? undefined : await readLegacy(bytes, file);
  const text = decodeText(legacy?.text ?? bytes, { file, keepInvalid: true, keepReturns: true });
  return {
    po: parsePo(text, file, legacy?.codec ?? UTF8),
    codec: legacy?.codec ?? UTF16[encoding] ?? UTF8,
    byteOrderMark,
    lineEnd: /\r?\n/.exec(start)?.[0] ?? "\n",
  };
}

/** The bytes of a `.po` file. It throws `EILSEQ` for a character that the charset lacks. */
export function encodePoFile(po: Po, { codec, byteOrderMark, lineEnd }: Storage): Buffer {
  const text = byteOrderMark + printPo(po);
  const { buffer, byteOffset, length } = codec.encode(
    lineEnd === "\n" ? text : text.replaceAll("\n", lineEnd),
  );
  return Buffer.from(buffer, byteOffset, length);
}
