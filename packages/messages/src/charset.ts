import { CHARSETS } from "./generated/charsets.ts";

/** Turns bytes into text, or gives `undefined` if they are not valid in its charset. */
export type Decode = (bytes: Uint8Array) => string | undefined;

/** `TextDecoder`'s labels for the names that it spells otherwise. */
const LABELS = new Map([
  ["CP874", "windows-874"],
  ["CP932", "shift_jis"],
  ["CP936", "gbk"],
  ["CP949", "euc-kr"],
  ["CP950", "big5"],
  ["EUCJP", "euc-jp"],
  ["EUCKR", "euc-kr"],
  ["TIS620", "tis-620"],
]);

/** `TextDecoder` follows Windows where glibc follows the national standard: its characters, then glibc's. */
const JIS = ["\uFF5E\u2225\uFF0D\uFFE0\uFFE1\uFFE2", "\u301C\u2016\u2212\xA2\xA3\xAC"] as const;
const CORRECTIONS = new Map<string, readonly [string, string]>([
  ["EUCJP", JIS],
  ["SHIFTJIS", JIS],
  ["GB2312", ["\xB7\u2014", "\u30FB\u2015"]],
]);

/** Node knows only the base of these charsets, and reads the rest as controls or private characters. */
const MISREADINGS = new Map([
  ["CP949", /[\x80-\x9F]/],
  ["BIG5HKSCS", /[\uE000-\uF8FF]/],
]);

function platformDecoder(label: string): Decode {
  const decoder = new TextDecoder(label, { fatal: true, ignoreBOM: true });
  return (bytes) => {
    try {
      return decoder.decode(bytes);
    } catch {
      return undefined;
    }
  };
}

let utf8: Decode | undefined;
let utf16: TextDecoder | undefined;

/** Decodes UTF-8. */
export const decodeUtf8: Decode = (bytes) => (utf8 ??= platformDecoder("utf-8"))(bytes);

/** Shows each byte as one character, to search text whose charset is not known yet. */
export function asLatin1(bytes: Uint8Array): string {
  return (utf16 ??= new TextDecoder("utf-16le")).decode(new Uint16Array(bytes));
}

function tableDecoder(first: number, characters: string): Decode {
  return (bytes) => {
    const text = asLatin1(bytes).replace(/[^ -~]/g, (byte) => characters[byte.charCodeAt(0) - first] ?? byte);
    return text.includes("\uFFFD") ? undefined : text;
  };
}

/** The decoder of a charset by glibc's name for it, or `undefined` if this runtime has none. */
export function findDecoder(charset: string): Decode | undefined {
  const name = charset
    .toUpperCase()
    .replace(/[^A-Z\d]/g, "")
    .replace(/^WINDOWS/, "CP")
    .replace(/^LATIN1$/, "ISO88591");
  // CHARSET is what a template says until a translator fills it in. ASCII is a part of UTF-8.
  if (/^(|CHARSET|UTF8|(US)?ASCII|ANSIX341968)$/.test(name)) return decodeUtf8;
  const table = CHARSETS.find(([known]) => known === name);
  if (table) return tableDecoder(table[1], table[2]);
  // A catalog's own syntax is ASCII, which these cannot hold.
  if (/^(UTF|UCS|UNICODE)/.test(name)) return undefined;

  let decode: Decode;
  try {
    decode = platformDecoder(LABELS.get(name) ?? charset);
  } catch {
    return undefined;
  }
  const [theirs, ours] = CORRECTIONS.get(name) ?? ["", ""];
  const correctable = new RegExp(`[${theirs}]`, "g");
  const misreading = MISREADINGS.get(name);
  return (bytes) => {
    const text = decode(bytes)?.replace(correctable, (character) => ours[theirs.indexOf(character)]!);
    return text && misreading?.test(text) ? undefined : text;
  };
}
