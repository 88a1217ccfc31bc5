import { iconv } from "@loc/glibc";
import { readMessages } from "@loc/system/compiled/messages";
import type { Generator } from "../generator.ts";
import { keywordTable } from "../keyword-table.ts";

/** The one-byte charsets of catalogs and locales that `TextDecoder` lacks, or takes for others, on some runtime. */
const CHARSETS =
  "ISO-8859-1 ISO-8859-9 ISO-8859-16 CP850 CP1252 KOI8-T ARMSCII-8 GEORGIAN-PS PT154 RK1048 VISCII".split(
    " ",
  );

/** A charset's characters, less the bytes at each end that stand for their own code point. */
function differingRun(charset: string): [first: number, characters: string] {
  const characters = Array.from(
    { length: 256 },
    (_, byte) => iconv(Uint8Array.of(byte), charset, "UTF-8")?.toString() ?? "\uFFFD",
  );
  const differs = (character: string, byte: number): boolean => character !== String.fromCharCode(byte);
  const first = Math.max(characters.findIndex(differs), 0);
  return [first, characters.slice(first, characters.findLastIndex(differs) + 1).join("")];
}

function charsetTables(): string {
  const rows = CHARSETS.map(
    (name) => `  ${JSON.stringify([name.replaceAll("-", ""), ...differingRun(name)])},`,
  );
  return `/** One-byte charsets: the characters from byte \`first\` on. Other bytes are Latin-1, and U+FFFD marks a gap. */
export const CHARSETS: readonly (readonly [name: string, first: number, characters: string])[] = [
${rows.join("\n")}
];
`;
}

export default (() => ({
  "table.ts": keywordTable("LC_MESSAGES", readMessages),
  "charsets.ts": charsetTables(),
})) satisfies Generator;
