// The single-byte codesets that do not extend ASCII: EBCDIC, the national forms of ISO 646, and a few others.
import { unpackLists } from "../bundled/lists.ts";
import { unitsToString } from "../code-units.ts";
import { type Codec, FIRST_TAG, isTag } from "./codec.ts";
import { LongestMatch, NONE } from "./longest-match.ts";

/** Such a codeset as the generator writes it. Its characters are all in the BMP. */
export interface PackedBytes {
  /** A list of each byte's code point, or of -1. A character is written as the first byte that has it. */
  readonly points: string;
  /** The bytes that are read otherwise: TSCII has syllables, and TCVN joins a letter and its mark. */
  readonly read?: string;
  /** The texts that are written otherwise. A character that is only read has no bytes. */
  readonly written?: string;
}

const UNITS = 0x10000;

/** Reads replacements such as `a6.b8:b95.bc6 a6.b9:b99.bc6`, whose units are in hexadecimal. */
function unpackReplacements(packed = ""): Map<string, string> {
  const textOf = (units: string): string =>
    String.fromCharCode(...Array.from(units.match(/\w+/g) ?? [], (unit) => parseInt(unit, 16)));
  return new Map(Array.from(packed.matchAll(/(\S+):(\S*)/g), ([, from, to]) => [textOf(from!), textOf(to!)]));
}

function unitsOf(text: string): Uint16Array {
  const units = new Uint16Array(text.length);
  for (let at = 0; at < text.length; at++) units[at] = text.charCodeAt(at);
  return units;
}

function createWriter(points: Int32Array, written: ReadonlyMap<string, string>): LongestMatch {
  const bytes = new Int32Array(UNITS).fill(NONE);
  points.forEach((point, byte) => {
    if (point !== NONE && bytes[point] === NONE && !written.has(String.fromCharCode(point)))
      bytes[point] = byte;
  });
  const sequences = new Map([...written].filter(([, code]) => code));
  for (let tag = FIRST_TAG; isTag(tag); tag++) sequences.set(String.fromCodePoint(tag), "");
  return new LongestMatch(bytes, sequences);
}

/** Makes what `provideCodeset` takes for such a codeset. */
export function byteCodec(packed: PackedBytes): (name: string) => Codec {
  return (name) => {
    const points = unpackLists(packed.points)[0]!;
    const written = unpackReplacements(packed.written);
    const reader = new LongestMatch(points, unpackReplacements(packed.read));
    const writer = createWriter(points, written);
    const joins = [...written.keys()].some((text) => text.length > 1);
    return {
      name,
      decode(bytes, last) {
        const { units, end, stuck } = reader.replace(bytes, last);
        return { text: unitsToString(units, units.length), end, invalid: stuck };
      },
      encode(text) {
        const { units, end, stuck } = writer.replace(unitsOf(text), true);
        return stuck ? end : { bytes: new Uint8Array(units) };
      },
      has: (point, before) => writer.has(point, before),
      separator: joins ? String.fromCodePoint(FIRST_TAG) : "",
      unsettled: (text) => (joins ? writer.unsettled(unitsOf(text)) : 0),
    };
  };
}
