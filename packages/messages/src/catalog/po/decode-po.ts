import { decodeText } from "@loc/core/text";
import { asLatin1, decodeUtf8 } from "../../charset.ts";
import { replaceInParts } from "../../replace-in-parts.ts";
import { type Charset, declaredCharset } from "../declared-charset.ts";
import { rawByte } from "./raw-bytes.ts";

const HEADER = /^[ \t]*msgid(?:\s*""){1,99}\s*msgstr\s*((?:".*\s*){1,999})/gm;
/** Where nearly every file has its header, so that one in UTF-8 need not be decoded twice. */
const USUAL_REACH = 16_384;
/** How many bytes `decodeText` tells an encoding by. */
const SIGNATURE_SIZE = 4;
/** A control character that, like NUL, means nothing in a comment and is an error outside. */
const SUBSTITUTE = 0x1a;
/** The charsets in which a second byte may be a backslash, with a pattern for a first byte and what follows it. */
const DOUBLE_BYTES = [
  { charsets: /^(SJIS|CP932)/, pairs: /[\x81-\x9F\xE0-\xFC](?:\\\\|.)/g },
  { charsets: /^(BIG5|GBK|GB18030|JOHAB)/, pairs: /[\x81-\xFE](?:\\\\|.)/g },
];
const MSGFMT_NAMES = /^(SHIFT_JIS|CP932|CP950|BIG5|BIG5-HKSCS|GBK|GB18030|JOHAB)$/i;

/** The charset is needed to tell where strings end, so the header is sought before the file is parsed. */
function sniffCharset(text: string): Charset | undefined {
  for (const [, strings] of text.matchAll(HEADER)) {
    const header = strings!.replace(/"\s*"/g, "");
    if (header.includes("charset=")) return declaredCharset(header);
  }
  return undefined;
}

/** Keeps the second byte of a character, in the charsets where it may be a backslash, from beginning an escape. */
function escapeSecondBytes(text: string, { name, id }: Charset): string {
  const pairs = DOUBLE_BYTES.find(({ charsets }) => charsets.test(id))?.pairs;
  if (!pairs) return text;
  let escapedAlready = true;
  const escaped = replaceInParts(text, pairs, (pair) => {
    if (pair[1] !== "\\") return pair;
    escapedAlready &&= pair[2] === "\\";
    return `${pair}\\`;
  });
  // msgfmt knows these charsets by one name each. Under another it reads single bytes, so such files escape them.
  return escapedAlready && !MSGFMT_NAMES.test(name) ? text : escaped;
}

/** A file whose header declares a legacy charset, with raw bytes for all but ASCII. */
function readLegacy(bytes: Uint8Array): string | undefined {
  if (sniffCharset(asLatin1(bytes.subarray(0, USUAL_REACH)))?.id === "UTF8") return undefined;
  const text = asLatin1(bytes);
  const charset = sniffCharset(text);
  if (!charset || charset.decode === decodeUtf8) return undefined;
  // An unknown name is mostly a slip. Only the bytes of an Asian charset could be valid UTF-8 by chance.
  if (!charset.decode && !/EUC|JOHAB/.test(charset.id) && decodeUtf8(bytes) !== undefined) return undefined;
  return replaceInParts(escapeSecondBytes(text, charset), /[^\0\t-\r -~]/g, (byte) =>
    rawByte(byte.charCodeAt(0)),
  );
}

/** A NUL in a first comment would pass for a sign of UTF-16 or UTF-32. In those, no keyword has one byte a letter. */
function hideEarlyNuls(bytes: Uint8Array): Uint8Array {
  const start = asLatin1(bytes.subarray(0, SIGNATURE_SIZE));
  if (!/^\s*#.*\0/s.test(start) || !asLatin1(bytes).includes("msgid")) return bytes;
  const copy = new Uint8Array(bytes);
  for (let i = 0; i < SIGNATURE_SIZE; i++) if (copy[i] === 0) copy[i] = SUBSTITUTE;
  return copy;
}

/**
 * The text of a `.po` file, in which bytes that are not UTF-8 stay raw, so that those in comments never matter. A
 * byte-order mark outranks the declared charset, which editors leave as it was.
 */
export function decodePo(input: string | Uint8Array, file: string): string {
  const contents = input instanceof Uint8Array ? hideEarlyNuls(input) : input;
  return decodeText(contents, { file, declared: readLegacy, keepInvalid: true, keepReturns: true });
}
