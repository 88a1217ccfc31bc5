import { STRAY_BYTE, strayByte, valueOfStray } from "../../stray-bytes.ts";
import { EMPTY, type Text } from "./entry.ts";

/** How the bytes that escapes stand for are read. */
export interface Codec {
  encode(text: string): Uint8Array;
  decode(bytes: Uint8Array): string;
}

const CHARACTERS = new Map(
  Object.entries({ a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v", '"': '"', "\\": "\\" }),
);
const LETTERS = new Map(Array.from(CHARACTERS, ([letter, character]) => [character, letter]));
const SPECIAL = /[\\\n]/;
/** An escape, or the break between two literals. */
const ESCAPE_OR_BREAK = /\\([0-7]{1,3}|x[\da-fA-F]+|.)|"\n"/gs;
const LAST_ASCII = 0x7f;

function quoteLine(line: string): string {
  const escaped = Array.from(line, (character) =>
    LETTERS.has(character) ? `\\${LETTERS.get(character)}` : character,
  );
  return `"${escaped.join("")}"`;
}

/** A text with a literal for each of its lines. */
export function textOf(value: string): Text {
  const literals = value.split(/(?<=\n)/).map(quoteLine);
  return { value, literals: (literals.length > 1 ? ['""', ...literals] : literals).join("\n") };
}

/** The character of an escape, or the stand-in of a byte beyond ASCII. */
function readEscape(escape: string): string {
  const character = CHARACTERS.get(escape);
  if (character) return character;
  const code = escape.startsWith("x") ? parseInt(escape.slice(1).slice(-2), 16) : parseInt(escape, 8);
  if (Number.isNaN(code)) throw new Error(`the escape \\${escape} is unknown. Write a backslash as \\\\`);
  const byte = code % 256;
  return byte > LAST_ASCII ? strayByte(byte) : String.fromCharCode(byte);
}

function decodeStrayBytes(value: string, codec: Codec): string {
  const parts = value.split(STRAY_BYTE);
  try {
    return codec.decode(
      Buffer.concat(parts.map((part, i) => (i % 2 ? Buffer.of(valueOfStray(part)) : codec.encode(part)))),
    );
  } catch (cause) {
    throw new Error("these escapes are not valid in the file's charset", { cause });
  }
}

/** The text that string literals stand for. A bad escape throws. */
export function readText(literals: string, codec: Codec): Text {
  if (literals === EMPTY.literals) return EMPTY;
  const written = literals.slice(1, -1);
  if (!SPECIAL.test(written)) return { value: written, literals };
  const value = written.replace(ESCAPE_OR_BREAK, (_, escape?: string) => (escape ? readEscape(escape) : ""));
  // Escaped bytes would mean something else in a file of another charset, so they become characters.
  const escapesBytes = STRAY_BYTE.test(value) && !STRAY_BYTE.test(written);
  return escapesBytes ? textOf(decodeStrayBytes(value, codec)) : { value, literals };
}
