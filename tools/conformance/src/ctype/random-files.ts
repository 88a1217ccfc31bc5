import { memoize } from "@loc/core";
import { convertOnce, iconv } from "@loc/glibc";
import type { Random } from "../random.ts";

/** The common codesets that only `@loc/ctype/codesets` has, and CP1255, which joins characters as CP1258 does. */
export const FILE_CODESETS: readonly string[] =
  `CP437 CP850 CP866 CP874 CP932 CP949 CP1250 CP1252 CP1253 CP1254 CP1255
  CP1256 CP1257 CP1258 ISO-8859-4 ISO-8859-11 ISO-8859-16 MACINTOSH SHIFT_JIS UTF-16 UTF-16BE UTF-16LE UTF-32 UTF-32BE
  UTF-32LE UCS-2 UCS-2BE UCS-2LE UCS-4 UCS-4BE UCS-4LE UNICODE UTF-7 ISO-2022-JP`.split(/\s+/);

/** A few of the other single-byte codesets: EBCDIC, ISO 646, and those that are unlike any other. */
export const RARE_CODESETS: readonly string[] =
  "IBM037 IBM1141 IBM420 DIN_66003 VISCII TCVN5712-1 TSCII ISIRI-3342 ISO_11548-1 IBM852".split(" ");

/** The multibyte codesets of locales. */
export const MULTIBYTE_CODESETS: readonly string[] =
  "BIG5 BIG5-HKSCS EUC-JP EUC-KR EUC-TW GB2312 GBK GB18030".split(" ");

/** These hold a letter back to see if a mark follows. */
export const JOINING = /^((CP|windows-)125[58]|TCVN.*|TSCII)$/i;

/** These have shift states. */
export const SHIFTING = /^(UTF-?7|ISO-?2022-?JP)$/i;

const CHARACTERS = [
  ..."aeiIn \n\\~\0ÄäßéÊêñıİğşŁőœưạếŉ€™…“—½ﬁ¥‾₩ЖяїΩάאשש\u05b7\u05bc\u05c1\ufb2cبกำ日本語丂乂あｱ한똠中國①╬",
  ..."+-/!?\x1b⠁கஷர\u0bcd\u0bc0\u0bc1\u0bc6\u0bca",
  ..."\u0300\u0301\u0304\u0323\u00a0\u200b\ufeff\ufffd😀\u{20087}\u{e0041}",
];

const SHIFTS = [
  "+",
  "-",
  "+-",
  "A",
  "2D",
  "3g",
  "\x1b",
  "\x1b$B",
  "\x1b$@",
  "\x1b(J",
  "\x1b(B",
  "\x1b(I",
  "~",
];

const ownCharacters = memoize((codeset) =>
  CHARACTERS.filter((character) => iconv(Buffer.from(character), "UTF-8", codeset)?.length),
);

/** Without A2 E8, after which glibc's CP949 omits two good bytes as well. */
export function withoutOverrun(bytes: Uint8Array): Buffer {
  return Buffer.from(Buffer.from(bytes).toString("latin1").replaceAll("\xa2\xe8", "\xa2\xe9"), "latin1");
}

/** Where glibc's `//TRANSLIT` damages the output: with more byte-order marks, or by leaving a shift out. */
const MISSPELLED = /^(UNICODE|ISO-2022-JP)$/;

/** A suffix for the codeset `to`. */
export function randomSuffix(random: Random, suffixes: readonly string[], to: string): string {
  return random.pick(suffixes.filter((suffix) => !MISSPELLED.test(to) || !/TRANSLIT/i.test(suffix)));
}

/** Two of the codesets, but for the pairs that glibc converts by tables of their own, not through Unicode. */
export function randomPair(random: Random, codesets: readonly string[]): [from: string, to: string] {
  const [from, to] = [random.pick(codesets), random.pick(codesets)];
  const isDirect = /^((BIG5|GBK) GB2312|GB2312 (BIG5|GBK)|IBM1008 IBM420|IBM420 IBM1008)$/.test(
    `${from} ${to}`,
  );
  return isDirect ? randomPair(random, codesets) : [from, to];
}

function hasSurrogate(bytes: Uint8Array, codeset: string): boolean {
  const wide = Uint8Array.from(convertOnce(bytes, codeset, "WCHAR_T//IGNORE").output);
  return new Uint32Array(wide.buffer).some((point) => point >= 0xd800 && point <= 0xdfff);
}

/** Text in the codeset `from`, as glibc writes it. Some of it is text that `to` has, and some of it is damaged. */
export function randomFile(random: Random, from: string, to: string, longest: number): Buffer {
  const own = ownCharacters(from);
  const shared = own.filter((character) => ownCharacters(to).includes(character));
  const pool = random.pick([own, shared.length ? shared : own]);
  const text = Array.from({ length: random.int(0, longest) }, () => random.pick(pool)).join("");
  const bytes = [...iconv(Buffer.from(text), "UTF-8", from)!];
  if (/^(UTF-?16|UNICODE)$/i.test(from) && random.int(0, 1)) return Buffer.from(bytes).swap16();
  // Other damage would make values past Unicode, which glibc's UCS-4 passes on and no string can hold.
  if (/^UCS-?4/i.test(from)) return Buffer.from(bytes.slice(0, random.pick([undefined, undefined, -1, -3])));
  for (let count = random.pick([0, 0, 1, 3]); count > 0; count--) {
    const at = random.int(0, bytes.length);
    const byte = random.pick([random.int(0x80, 0xf3), random.int(0x80, 0xf3), 0xd8, 0xdc, 0xff]);
    const damage = SHIFTING.test(from) && random.int(0, 2) ? Buffer.from(random.pick(SHIFTS)) : [byte];
    bytes.splice(at, random.int(0, 1), ...(random.int(0, 3) ? damage : []));
  }
  // glibc's UTF-7 passes a stray second half of a surrogate pair on, for the output's codeset to judge.
  if (/^UTF-?7$/i.test(from) && hasSurrogate(Uint8Array.from(bytes), from))
    return randomFile(random, from, to, longest);
  // At the very end, glibc takes bytes that cannot begin UTF-8 for an unfinished character.
  if (/^UTF-?8$/i.test(from)) bytes.push(10);
  // It also joins a letter and a mark across a byte that it omits.
  const isGood = (byte: number): unknown => iconv(Uint8Array.of(byte), from, "UTF-8");
  if (JOINING.test(from)) return Buffer.from(bytes.flatMap((byte) => (isGood(byte) ? byte : [10, byte])));
  return withoutOverrun(Uint8Array.from(bytes));
}

/** The part of a conversion's result that glibc and loc must agree on. `offset` is that of any error. */
export function outcome(from: string, to: string, output: Buffer, offset: number | undefined): unknown {
  // glibc writes the byte-order mark even if UNICODE lacks every character.
  const hex = to.startsWith("UNICODE") && output.length === 2 ? "" : output.toString("hex");
  // Where glibc holds a letter back, an error's offset lies past that, and the letter may come out without its mark.
  if (offset !== undefined && JOINING.test(from)) return "fails";
  // A character that the output lacks begins for glibc where the one before it ends, even if a shift lies between.
  if (offset !== undefined && SHIFTING.test(from)) return [hex, "fails"];
  return [hex, offset ?? null];
}

/** glibc's `outcome` for some bytes. */
export function glibcOutcome(bytes: Uint8Array, from: string, to: string): unknown {
  const { output, read, fault } = convertOnce(bytes, from, to);
  const fails = to.includes("IGNORE") ? read < bytes.length : fault;
  return outcome(from, to, output, fails ? read : undefined);
}
