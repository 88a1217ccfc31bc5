import { memoize } from "@loc/core";
import { iconv } from "@loc/glibc";
import type { Random } from "../random.ts";

/** The codesets that only `@loc/ctype/codesets` has, and CP1255, which joins characters as CP1258 does. */
export const FILE_CODESETS: readonly string[] =
  `CP437 CP850 CP866 CP874 CP932 CP949 CP1250 CP1252 CP1253 CP1254 CP1255
  CP1256 CP1257 CP1258 ISO-8859-4 ISO-8859-11 ISO-8859-16 MACINTOSH SHIFT_JIS UTF-16 UTF-16BE UTF-16LE UTF-32 UTF-32BE
  UTF-32LE`.split(/\s+/);

/** The multibyte codesets of locales. */
export const MULTIBYTE_CODESETS: readonly string[] =
  "BIG5 BIG5-HKSCS EUC-JP EUC-KR EUC-TW GB2312 GBK GB18030".split(" ");

/** These hold a letter back to see if a mark follows. */
export const JOINING = /^(CP|windows-)125[58]$/i;

const CHARACTERS = [
  ..."aeiIn \n\\~\0ÄäßéÊêñıİğşŁőœưạếŉ€™…“—½ﬁ¥‾₩ЖяїΩάאשש\u05b7\u05bc\u05c1\ufb2cبกำ日本語丂乂あｱ한똠中國①╬",
  ..."\u0300\u0301\u0304\u0323\u00a0\u200b\ufeff\ufffd😀\u{20087}\u{e0041}",
];

const ownCharacters = memoize((codeset) =>
  CHARACTERS.filter((character) => iconv(Buffer.from(character), "UTF-8", codeset)?.length),
);

/** Without A2 E8, after which glibc's CP949 omits two good bytes as well. */
export function withoutOverrun(bytes: Uint8Array): Buffer {
  return Buffer.from(Buffer.from(bytes).toString("latin1").replaceAll("\xa2\xe8", "\xa2\xe9"), "latin1");
}

/** Two of the codesets, but for the pairs that glibc converts by tables of their own, not through Unicode. */
export function randomPair(random: Random, codesets: readonly string[]): [from: string, to: string] {
  const [from, to] = [random.pick(codesets), random.pick(codesets)];
  return /^(BIG5|GBK) GB2312$/.test(`${from} ${to}`) || /^GB2312 (BIG5|GBK)$/.test(`${from} ${to}`)
    ? randomPair(random, codesets)
    : [from, to];
}

/** Text in the codeset `from`, as glibc writes it. Some of it is text that `to` has, and some of it is damaged. */
export function randomFile(random: Random, from: string, to: string, longest: number): Buffer {
  const own = ownCharacters(from);
  const shared = own.filter((character) => ownCharacters(to).includes(character));
  const pool = random.pick([own, shared]);
  const text = Array.from({ length: random.int(0, longest) }, () => random.pick(pool)).join("");
  const bytes = [...iconv(Buffer.from(text), "UTF-8", from)!];
  if (/^UTF-?16$/i.test(from) && random.int(0, 1)) return Buffer.from(bytes).swap16();
  for (let count = random.pick([0, 0, 1, 3]); count > 0; count--) {
    const at = random.int(0, bytes.length);
    const byte = random.pick([random.int(0x80, 0xf3), random.int(0x80, 0xf3), 0xd8, 0xdc, 0xff]);
    bytes.splice(at, random.int(0, 1), ...(random.int(0, 3) ? [byte] : []));
  }
  // At the very end, glibc takes bytes that cannot begin UTF-8 for an unfinished character.
  if (/^UTF-?8$/i.test(from)) bytes.push(10);
  // It also joins a letter and a mark across a byte that it omits.
  const isGood = (byte: number): unknown => iconv(Uint8Array.of(byte), from, "UTF-8");
  if (JOINING.test(from)) return Buffer.from(bytes.flatMap((byte) => (isGood(byte) ? byte : [10, byte])));
  return withoutOverrun(Uint8Array.from(bytes));
}
