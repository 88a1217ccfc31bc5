import { codesetAliases } from "@loc/glibc";
import { readMessages } from "@loc/system/compiled/messages";
import { allCodes } from "../ctype/probe-codeset.ts";
import type { Generator } from "../generator.ts";
import { keywordTable } from "../keyword-table.ts";

/** The one-byte charsets of catalogs and locales that `TextDecoder` lacks, or takes for others, on some runtime. */
const TABULATED = [
  ..."ISO-8859-1 ISO-8859-9 ISO-8859-16 CP437 CP850 CP852 CP1252".split(" "),
  ..."KOI8-T ARMSCII-8 GEORGIAN-PS PT154 RK1048 VISCII".split(" "),
];

/** The other charsets of catalogs, by the names that @loc/messages knows them by. */
const OTHERS = [
  ...[2, 3, 4, 5, 6, 7, 8, 10, 11, 13, 14, 15].map((part) => `ISO-8859-${part}`),
  ...[866, 874, 932, 949, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 1258].map((page) => `CP${page}`),
  ..."UTF-8 ASCII KOI8-R KOI8-U MACINTOSH TIS-620 EUC-JP SJIS EUC-KR JOHAB".split(" "),
  ..."GB2312 GBK GB18030 BIG5 BIG5-HKSCS".split(" "),
];

/** A name as `charsetId` in @loc/messages spells it before it looks for an alias. */
const plainName = (name: string): string =>
  name.replace(/[^A-Z\d]/g, "").replace(/^(WINDOWS|IBM)(?=\d)/, "CP");

/** A charset's characters, less the bytes at each end that stand for their own code point. */
function differingRun(charset: string): [first: number, characters: string] {
  const codes = allCodes(charset);
  const characters = Array.from({ length: 256 }, (_, byte) =>
    String.fromCodePoint(...(codes.get(byte) ?? [byte && 0xfffd])),
  );
  const differs = (character: string, byte: number): boolean => character !== String.fromCharCode(byte);
  const first = Math.max(characters.findIndex(differs), 0);
  return [first, characters.slice(first, characters.findLastIndex(differs) + 1).join("")];
}

/** Each charset's names that differ by more than `plainName` evens out. */
function aliasRows(): string[] {
  return [...TABULATED, ...OTHERS]
    .map((charset) => [...new Set([charset, ...codesetAliases(charset)].map(plainName))])
    .map((names) => names.filter((name) => !/^(OSF|ISO10646)/.test(name)))
    .filter((names) => names.length > 1)
    .map((names) => `  "${names.join(" ")} ",`);
}

function charsetTables(): string {
  const rows = TABULATED.map((name) => `  ${JSON.stringify([plainName(name), ...differingRun(name)])},`);
  return `/** One-byte charsets: the characters from byte \`first\` on. Other bytes are Latin-1, and U+FFFD marks a gap. */
export const CHARSETS: readonly (readonly [name: string, first: number, characters: string])[] = [
${rows.join("\n")}
];

/** On each row, a charset and its other names, each between spaces. */
export const ALIASES: readonly string[] = [
${aliasRows().join("\n")}
];
`;
}

export default (() => ({
  "table.ts": keywordTable("LC_MESSAGES", readMessages),
  "charsets.ts": charsetTables(),
})) satisfies Generator;
