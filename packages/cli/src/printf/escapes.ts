import type { Piece } from "../output.ts";

/** What a text with backslash escapes stands for. `\c` ends all output. */
export interface Unescaped {
  readonly pieces: Piece[];
  readonly stop: boolean;
}

const LETTERS = new Map(
  Object.entries({ a: 7, b: 8, e: 27, f: 12, n: 10, r: 13, t: 9, v: 11, '"': 34, "\\": 92 }),
);
const IN_FORMAT = /(\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[abcefnrtv"\\]))/;
// In the argument of %b, an octal escape may begin with a 0 that does not count.
const IN_ARGUMENT = new RegExp(IN_FORMAT.source.replace("[0-7]", "0?[0-7]"));

function valueOf(escape: string): Piece {
  const [kind, digits] = [escape[1]!, escape.slice(2)];
  if (kind === "u" || kind === "U") return String.fromCodePoint(parseInt(digits, 16));
  return kind === "x" ? parseInt(digits, 16) : (LETTERS.get(kind) ?? parseInt(kind + digits, 8) & 0xff);
}

/** Reads the escapes of the `printf` command. An unknown one stays as it is. */
export function unescape(text: string, where: "format" | "argument"): Unescaped {
  const pieces: Piece[] = [];
  for (const [i, part] of text.split(where === "format" ? IN_FORMAT : IN_ARGUMENT).entries()) {
    if (i % 2 && part === "\\c") return { pieces, stop: true };
    pieces.push(i % 2 ? valueOf(part) : part);
  }
  return { pieces, stop: false };
}
