// ISO-2022-JP (RFC 1468) has seven bits. An escape sequence chooses the set of characters for the bytes that follow it.
import { unpackLists } from "../bundled/lists.ts";
import { unitsToString } from "../code-units.ts";
import { MULTIBYTE } from "../generated/multibyte.ts";
import type { Codec, Decoded, Encoded } from "./codec.ts";

/** ASCII, the Roman half of JIS X 0201, or JIS X 0208, whose codes have two bytes. */
type CharacterSet = "ascii" | "roman" | "kanji";

const ESCAPE = 0x1b;
const ESCAPE_LENGTH = 3;
/** The two bytes that are written after the escape. */
const DESIGNATORS: Readonly<Record<CharacterSet, string>> = { ascii: "(B", roman: "(J", kanji: "$B" };
/** Those that are read. `$@` is the edition of 1978, which glibc reads as that of 1983. */
const SETS = new Map<string, CharacterSet>([
  ["(B", "ascii"],
  ["(J", "roman"],
  ["$B", "kanji"],
  ["$@", "kanji"],
]);

/** Where Roman differs from ASCII, it has the yen sign and the overline. */
const ROMAN_POINTS = new Map([
  [0x5c, 0xa5],
  [0x7e, 0x203e],
]);
const ROMAN_CODES = new Map(Array.from(ROMAN_POINTS, ([code, point]) => [point, code]));

const SPACE = 0x20;
const DELETE = 0x7f;
const NONE = -1;
/** EUC-JP writes JIS X 0208 with the top bit of both bytes set. */
const EUC = { first: 0xa1a1, last: 0xfefe, topBits: 0x8080 } as const;

let kanji: { readonly points: Int32Array; readonly codes: Int32Array } | undefined;

function kanjiTables(): NonNullable<typeof kanji> {
  if (kanji) return kanji;
  const [points, codes] = [new Int32Array(0x10000).fill(NONE), new Int32Array(0x10000).fill(NONE)];
  const [eucCodes, eucPoints] = unpackLists(MULTIBYTE["EUC-JP"]!.both);
  eucCodes!.forEach((eucCode, i) => {
    if (eucCode < EUC.first || eucCode > EUC.last) return;
    points[eucCode ^ EUC.topBits] = eucPoints![i]!;
    codes[eucPoints![i]!] = eucCode ^ EUC.topBits;
  });
  return (kanji = { points, codes });
}

function decode(bytes: Uint8Array, first: CharacterSet): Decoded {
  const { points } = kanjiTables();
  const units = new Uint16Array(bytes.length);
  let set = first;
  let length = 0;
  let at = 0;
  let invalid = false;
  while (at < bytes.length) {
    const byte = bytes[at]!;
    if (byte === ESCAPE) {
      if (at + ESCAPE_LENGTH > bytes.length) break;
      // As in glibc, any other escape sequence is text.
      const chosen = SETS.get(String.fromCharCode(bytes[at + 1]!, bytes[at + 2]!));
      if (chosen) {
        set = chosen;
        at += ESCAPE_LENGTH;
        continue;
      }
    }
    if ((invalid = byte > DELETE)) break;
    if (set === "kanji" && byte > SPACE && byte < DELETE) {
      if (at + 1 === bytes.length) break;
      const point = points[(byte << 8) | bytes[at + 1]!]!;
      if ((invalid = point === NONE)) break;
      units[length++] = point;
      at += 2;
    } else {
      units[length++] = set === "roman" ? (ROMAN_POINTS.get(byte) ?? byte) : byte;
      at++;
    }
  }
  return { text: unitsToString(units, length), end: at, invalid, next: CODECS[set] };
}

/** The set to write a character in. As in glibc, Roman stays chosen for as long as it has the visible characters. */
function setOf(point: number, current: CharacterSet): CharacterSet | undefined {
  if (point <= DELETE)
    return current === "roman" && point > SPACE && !ROMAN_POINTS.has(point) ? "roman" : "ascii";
  if ((kanjiTables().codes[point] ?? NONE) !== NONE) return "kanji";
  return ROMAN_CODES.has(point) ? "roman" : undefined;
}

function encode(text: string, last: boolean, first: CharacterSet): Encoded | number {
  const { codes } = kanjiTables();
  const bytes = new Uint8Array(text.length * (ESCAPE_LENGTH + 2) + ESCAPE_LENGTH);
  let set = first;
  let length = 0;

  function choose(wanted: CharacterSet): void {
    if (wanted === set) return;
    set = wanted;
    bytes[length++] = ESCAPE;
    bytes[length++] = DESIGNATORS[set].charCodeAt(0);
    bytes[length++] = DESIGNATORS[set].charCodeAt(1);
  }

  for (let at = 0; at < text.length; at++) {
    const point = text.charCodeAt(at);
    const wanted = setOf(point, set);
    if (!wanted) return at;
    choose(wanted);
    if (wanted === "kanji") {
      bytes[length++] = codes[point]! >> 8;
      bytes[length++] = codes[point]!;
    } else bytes[length++] = point <= DELETE ? point : ROMAN_CODES.get(point)!;
  }
  if (last) choose("ascii");
  return { bytes: bytes.slice(0, length), next: CODECS[set] };
}

function codecIn(set: CharacterSet): Codec {
  return {
    name: "ISO-2022-JP",
    refusesTags: true,
    decode: (bytes) => decode(bytes, set),
    encode: (text, last) => encode(text, last, set),
    has: (point) => setOf(point, set) !== undefined,
  };
}

const CODECS = { ascii: codecIn("ascii"), roman: codecIn("roman"), kanji: codecIn("kanji") };

/** ISO-2022-JP in its initial state. */
export const ISO_2022_JP: Codec = CODECS.ascii;
