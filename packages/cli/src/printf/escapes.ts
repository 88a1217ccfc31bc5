import type { Piece } from "../output.ts";

/** What a text with backslash escapes stands for, up to `\c`, which ends all output, or up to a bad escape. */
export interface Unescaped {
  readonly pieces: Piece[];
  readonly stop: boolean;
  readonly error?: Error;
}

const LETTERS = new Map(
  Object.entries({ a: 7, b: 8, e: 27, f: 12, n: 10, r: 13, t: 9, v: 11, '"': 34, "\\": 92 }),
);
const IN_FORMAT = /(\\(?:[0-7]{1,3}|x[\da-fA-F]{0,2}|u[\da-fA-F]{0,4}|U[\da-fA-F]{0,8}|[abcefnrtv"\\]))/;
// In the argument of %b, an octal escape may begin with a 0 that does not count.
const IN_ARGUMENT = new RegExp(IN_FORMAT.source.replace("[0-7]", "0?[0-7]"));

/** How many hexadecimal digits name a character after each letter. */
const DIGITS = new Map(Object.entries({ u: 4, U: 8 }));

const isCharacter = (point: number): boolean => point < 0xd800 || (point > 0xdfff && point <= 0x10ffff);

function valueOf(escape: string): Piece | undefined {
  const [kind, digits] = [escape[1]!, escape.slice(2)];
  const number = parseInt(digits, 16);
  if (DIGITS.has(kind))
    return digits.length === DIGITS.get(kind) && isCharacter(number)
      ? String.fromCodePoint(number)
      : undefined;
  if (kind === "x") return digits ? number : undefined;
  return LETTERS.get(kind) ?? parseInt(kind + digits, 8) & 0xff;
}

/** Reads the escapes of the `printf` command. An unknown one stays as it is. */
export function unescape(text: string, where: "format" | "argument"): Unescaped {
  const pieces: Piece[] = [];
  for (const [i, part] of text.split(where === "format" ? IN_FORMAT : IN_ARGUMENT).entries()) {
    if (i % 2 && part === "\\c") return { pieces, stop: true };
    const piece = i % 2 ? valueOf(part) : part;
    if (piece === undefined) {
      const error = new Error(`${part} names no byte or character. Write \\xe9, \\u00e9 or \\U000000e9.`);
      return { pieces, stop: true, error };
    }
    pieces.push(piece);
  }
  return { pieces, stop: false };
}
