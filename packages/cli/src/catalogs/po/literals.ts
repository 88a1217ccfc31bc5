import type { Text } from "./entry.ts";

/** How the bytes that escapes stand for are read. */
export interface Codec {
  encode(text: string): Uint8Array;
  decode(bytes: Uint8Array): string;
}

const CHARACTERS = new Map(
  Object.entries({ a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v", '"': '"', "\\": "\\" }),
);
const LETTERS = new Map(Array.from(CHARACTERS, ([letter, character]) => [character, letter]));
const ESCAPE = /\\([0-7]{1,3}|x[\da-fA-F]+|.)/s;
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
  return { value, literals: literals.length > 1 ? ['""', ...literals] : literals };
}

/** A character, or a byte beyond ASCII. */
function readEscape(escape: string): string | number {
  const character = CHARACTERS.get(escape);
  if (character) return character;
  const isHex = escape.startsWith("x");
  const code = isHex ? parseInt(escape.slice(1).slice(-2), 16) : parseInt(escape, 8);
  if (Number.isNaN(code)) throw new Error(`the escape \\${escape} is unknown. Write a backslash as \\\\`);
  const byte = code % 256;
  return byte > LAST_ASCII ? byte : String.fromCharCode(byte);
}

function readLiteral(literal: string): (string | number)[] {
  const pieces = literal.slice(1, -1).split(ESCAPE);
  return pieces.map((piece, i) => (i % 2 ? readEscape(piece) : piece));
}

/** The text that string literals stand for. A bad escape throws. */
export function readText(literals: readonly string[], codec: Codec): Text {
  if (!literals.some((literal) => literal.includes("\\")))
    return { value: literals.map((literal) => literal.slice(1, -1)).join(""), literals };
  const pieces = literals.flatMap(readLiteral);
  if (pieces.every((piece) => typeof piece === "string")) return { value: pieces.join(""), literals };
  // Escaped bytes would mean something else in a file of another charset, so they become characters.
  const bytes = pieces.map((piece) => (typeof piece === "string" ? codec.encode(piece) : Buffer.of(piece)));
  try {
    return textOf(codec.decode(Buffer.concat(bytes)));
  } catch (cause) {
    throw new Error("these escapes are not valid in the file's charset", { cause });
  }
}
