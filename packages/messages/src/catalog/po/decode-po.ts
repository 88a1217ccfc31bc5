import { LocaleError } from "@loc/core";
import { decodeText } from "@loc/core/text";
import { asLatin1, decodeUtf8 } from "../../charset.ts";
import { declaredCharset } from "../declared-charset.ts";

/** How far into a file its header is sought. */
const HEADER_REACH = 65_536;
const HEADER = /^[ \t]*msgid\s*""\s*msgstr\s*((?:".*\s*)+)/m;

/** Decodes a file whose header declares a legacy charset. */
function decodeLegacy(bytes: Uint8Array, file: string): string | undefined {
  const start = asLatin1(bytes.subarray(0, HEADER_REACH));
  const header = HEADER.exec(start);
  if (!header) return undefined;
  const fail = (problem: string, before: string): never => {
    const line = before.split(/\r\n?|\n/).length;
    throw new LocaleError("EILSEQ", `Cannot read ${file} at line ${line}: ${problem}.`, { file, line });
  };
  const joined = header[1]!.replace(/"\s*"/g, "");
  const { name, decode } = declaredCharset(joined, (problem) => fail(problem, start.slice(0, header.index)));
  if (decode === decodeUtf8) return undefined;
  const text = decode(bytes);
  if (text !== undefined) return text;

  let offset = 0;
  for (let end; (end = bytes.indexOf(10, offset) + 1) && decode(bytes.subarray(offset, end));) offset = end;
  const problem = `the text is not valid ${name}. Save it as UTF-8, and declare charset=UTF-8`;
  return fail(problem, asLatin1(bytes.subarray(0, offset)));
}

/** The text of a `.po` file. A byte-order mark outranks the declared charset, which editors leave as it was. */
export function decodePo(input: string | Uint8Array, file: string): string {
  return decodeText(input, { file, declared: (bytes) => decodeLegacy(bytes, file) });
}
