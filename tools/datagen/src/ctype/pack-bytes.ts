import type { PackedBytes } from "@loc/ctype/internal/convert/byte-codec";
import { LongestMatch, NONE } from "@loc/ctype/internal/convert/longest-match";
import { type Iconv, iconv, openIconv } from "@loc/glibc";
import { packLists } from "./pack-lists.ts";
import { pointsOf, withIconv } from "./probe-codeset.ts";

const END_OF_ASCII = 0x80;
const END_OF_BMP = 0x10000;
const BLOCK_SIZE = 0x100;

/** Bytes, too, are a text here: with a byte in each character. */
type Convert = (input: string) => { readonly output: string; readonly held: boolean } | undefined;

const range = (first: number, length: number): string[] =>
  Array.from({ length }, (_, i) => String.fromCharCode(first + i));
const unitsOf = (text: string): number[] => text.split("").map((unit) => unit.charCodeAt(0));
const wide = (text: string): Uint8Array => new Uint8Array(Uint32Array.from(unitsOf(text)).buffer);

const BYTES = range(0, 0x100);

function reading(glibc: Iconv): Convert {
  return (bytes) => {
    const { output, fault, held } = glibc.convert(Buffer.from(bytes, "latin1"));
    return fault ? undefined : { output: String.fromCodePoint(...pointsOf(output)), held };
  };
}

function writing(glibc: Iconv): Convert {
  return (text) => {
    const { output, fault, held } = glibc.convert(wide(text));
    return fault ? undefined : { output: output.toString("latin1"), held };
  };
}

/** The characters of the BMP's blocks of which the codeset has any. */
function candidatesFor(codeset: string): string[] {
  const glibc = openIconv("WCHAR_T", `${codeset}//IGNORE`, 4 * BLOCK_SIZE);
  const candidates: string[] = [];
  for (let first = 0; first < END_OF_BMP; first += BLOCK_SIZE) {
    const block = new Uint32Array(BLOCK_SIZE).map((_, i) => first + i);
    if (glibc.convert(new Uint8Array(block.buffer)).output.length)
      candidates.push(...range(first, BLOCK_SIZE));
  }
  glibc.close();
  return candidates;
}

/** What each unit becomes, and each sequence for which the longest match among the shorter ones is wrong. */
function probe(units: readonly string[], convert: Convert): Map<string, string> {
  const found = new Map<string, string>();
  let held: string[] = [];
  for (const unit of units) {
    const result = convert(unit);
    if (result) found.set(unit, result.output);
    if (result?.held) held.push(unit);
  }
  while (held.length) {
    const known = new LongestMatch(new Int32Array(END_OF_BMP).fill(NONE), new Map(found));
    const longer = held.flatMap((start) => units.map((unit) => start + unit));
    held = [];
    for (const sequence of longer) {
      const result = convert(sequence);
      if (!result) continue;
      const { units: expected, stuck } = known.replace(unitsOf(sequence), true);
      if (stuck || String.fromCharCode(...expected) !== result.output) found.set(sequence, result.output);
      // TSCII has a byte for four characters, of which the first two are a sequence and the first three are none.
      const mayGoOn = found.has(sequence) || (sequence.length > 2 && found.has(sequence.slice(0, -1)));
      if (result.held && mayGoOn) held.push(sequence);
    }
  }
  return found;
}

/** Whether a single-byte codeset fits `PackedCodeset`: it has ASCII as it is, and one other character for a byte. */
export function extendsAscii(codeset: string): boolean {
  const ascii = Buffer.from(range(0, END_OF_ASCII).join(""));
  if (!iconv(ascii, "ASCII", codeset)?.equals(ascii)) return false;
  return withIconv(codeset, "WCHAR_T", (glibc) =>
    BYTES.every((byte, value) => {
      const text = reading(glibc)(byte)?.output;
      if (value < END_OF_ASCII) return text === byte;
      return text === undefined || (text.length === 1 && text.charCodeAt(0) >= END_OF_ASCII);
    }),
  );
}

function packReplacements(replacements: readonly (readonly string[])[]): string | undefined {
  const hexOf = (text: string): string => Array.from(unitsOf(text), (unit) => unit.toString(16)).join(".");
  return replacements.map((sides) => sides.map(hexOf).join(":")).join(" ") || undefined;
}

/** Packs any single-byte codeset of glibc's. */
export function packBytes(codeset: string): PackedBytes {
  const texts = withIconv(codeset, "WCHAR_T", (glibc) => probe(BYTES, reading(glibc)));
  const codes = withIconv("WCHAR_T", codeset, (glibc) => probe(candidatesFor(codeset), writing(glibc)));
  const characters = BYTES.map((byte) => (texts.get(byte)?.length === 1 ? texts.get(byte) : undefined));
  const read = [...texts].filter(([bytes, text]) => bytes.length > 1 || text.length > 1);
  const written = [...new Set([...characters.filter((text) => text !== undefined), ...codes.keys()])]
    .filter((text) => codes.get(text) !== BYTES[characters.indexOf(text)])
    .map((text) => [text, codes.get(text) ?? ""]);
  return {
    points: packLists(characters.map((text) => text?.charCodeAt(0) ?? NONE)),
    read: packReplacements(read),
    written: packReplacements(written),
  };
}
