import { ALIASES, CHARSETS } from "./generated/charsets.ts";
import { koreanCharacter } from "./korean.ts";
import { replaceInParts } from "./replace-in-parts.ts";

/** Turns bytes into text, or gives `undefined` if they are not valid in its charset. */
export type Decode = (bytes: Uint8Array) => string | undefined;

/** `TextDecoder`'s labels for the names that it spells otherwise. */
const LABELS = new Map([
  ["CP874", "windows-874"],
  ["CP932", "shift_jis"],
  ["CP949", "euc-kr"],
  ["EUCJP", "euc-jp"],
  ["EUCKR", "euc-kr"],
  ["BIG5HKSCS", "big5"],
  ["KOI8U", "koi8-u"],
  ["KOI8R", "koi8-r"],
  ["TIS620", "tis-620"],
]);

/** `TextDecoder` follows Windows where glibc follows the national standard: its characters, then glibc's. */
const JIS = ["\uFF5E\u2225\uFF0D\uFFE0\uFFE1\uFFE2", "\u301C\u2016\u2212\xA2\xA3\xAC"] as const;
const CORRECTIONS = new Map<string, readonly [string, string]>([
  ["EUCJP", JIS],
  ["SJIS", JIS],
  ["GB2312", ["\xB7\u2014", "\u30FB\u2015"]],
]);

function attempt<T>(run: () => T): T | undefined {
  try {
    return run();
  } catch {
    return undefined;
  }
}

function platformDecoder(label: string): Decode | undefined {
  const decoder = attempt(() => new TextDecoder(label, { fatal: true, ignoreBOM: true }));
  return decoder && ((bytes) => attempt(() => decoder.decode(bytes)));
}

let utf8: Decode | undefined;
let utf16: TextDecoder | undefined;

/** Decodes UTF-8. */
export const decodeUtf8: Decode = (bytes) => (utf8 ??= platformDecoder("utf-8")!)(bytes);

/** Shows each byte as one character, to search text whose charset is not known yet. */
export function asLatin1(bytes: Uint8Array): string {
  return (utf16 ??= new TextDecoder("utf-16le")).decode(new Uint16Array(bytes));
}

function tableDecoder(first: number, characters: string): Decode {
  return (bytes) => {
    const text = replaceInParts(
      asLatin1(bytes),
      /[^ -~]/g,
      (byte) => characters[byte.charCodeAt(0) - first] ?? byte,
    );
    return text.includes("\uFFFD") ? undefined : text;
  };
}

function koreanDecoder(decode: Decode): Decode {
  const core = (lead: number, trail: number): string | undefined => decode(Uint8Array.of(lead, trail));
  return (bytes) => {
    const text = replaceInParts(
      asLatin1(bytes),
      /[\x80-\xFF].?/g,
      (pair) => koreanCharacter(pair.charCodeAt(0), pair.charCodeAt(1), core) ?? "\uFFFD",
    );
    return text.includes("\uFFFD") ? undefined : text;
  };
}

/** One spelling for all of glibc's names of a charset: `latin-9` and `ISO_8859-15` are `ISO885915`. */
export function charsetId(charset: string): string {
  const name = charset
    .toUpperCase()
    .replace(/[^A-Z\d]/g, "")
    .replace(/^(WINDOWS|IBM)(?=\d)/, "CP");
  return ALIASES.find((names) => names.includes(` ${name} `))?.split(" ", 1)[0] ?? name;
}

/** The decoder of a charset by any of glibc's names for it, or `undefined` if this runtime has none. */
export function findDecoder(charset: string): Decode | undefined {
  const name = charsetId(charset);
  // CHARSET is what a template says until a translator fills it in. ASCII is a part of UTF-8.
  if (/^(|CHARSET|UTF8|ASCII)$/.test(name)) return decodeUtf8;
  const table = CHARSETS.find(([known]) => known === name);
  if (table) return tableDecoder(table[1], table[2]);
  // A catalog's own syntax is ASCII, which these cannot hold.
  if (/^(UTF|UCS|UNICODE)/.test(name)) return undefined;

  const decode = platformDecoder(LABELS.get(name) ?? name) ?? platformDecoder(charset);
  if (!decode) return undefined;
  if (name === "EUCKR" || name === "CP949") return koreanDecoder(decode);
  const [theirs, ours] = CORRECTIONS.get(name) ?? ["", ""];
  const correctable = new RegExp(`[${theirs}]`, "g");
  return (bytes) => {
    const text = decode(bytes)?.replace(correctable, (character) => ours[theirs.indexOf(character)]!);
    // Node knows only the Big5 in Big5-HKSCS, and reads the rest as private characters.
    return text && name === "BIG5HKSCS" && /[\uE000-\uF8FF]/.test(text) ? undefined : text;
  };
}
