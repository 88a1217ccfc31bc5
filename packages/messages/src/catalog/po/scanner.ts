import { LocaleError, type LocaleErrorCode, quote } from "@loc/core";
import { rawByte } from "./raw-bytes.ts";

const SPACE = /\s*/y;
const JOINED_LINE = /\\\n\s*/y;
const LINE = /[^\n\r]*/y;
/** A comment goes on past a lone CR, and past a backslash at the end of its line, unless it plainly ends there. */
const MORE_COMMENT = /(?:\r|(?<=\\)\n)(?![ \t\r]{0,99}(?:#|msg))/y;
const WORD = /msgstr\s*\[\s*\d+\s*\]|\w+/y;
const PLAIN_RUN = /[^"\\\n]*/y;
const ESCAPE = /\\(?:[0-7]{1,3}|x[\da-fA-F]+|[abfnrtv"\\\n])/y;
const LETTERS = new Map([
  ["a", "\x07"],
  ["b", "\b"],
  ["f", "\f"],
  ["n", "\n"],
  ["r", "\r"],
  ["t", "\t"],
  ["v", "\v"],
  ["\n", ""],
]);

function valueOf(escape: string): string {
  const kind = escape[1]!;
  if (!/[x\d]/.test(kind)) return LETTERS.get(kind) ?? kind;
  const byte = kind === "x" ? parseInt(escape.slice(2).slice(-2), 16) : parseInt(escape.slice(1), 8) & 0xff;
  return byte < 0x80 ? String.fromCharCode(byte) : rawByte(byte);
}

/** An index may have spaces and leading zeros, so `msgstr [01]` is `msgstr[1]`. */
function isKeyword(word: string, keyword: string): boolean {
  if (word === keyword) return true;
  return keyword.endsWith("]") && word.replace(/\s/g, "").replace(/\[0+(?=\d)/, "[") === keyword;
}

/** Reads the keywords and strings of a `.po` file. */
export class Scanner {
  /** Where the next keyword or string begins. */
  offset = 0;
  /** The lines of flags, such as `#, fuzzy`, just before `offset`. */
  flags = "";
  readonly text: string;
  readonly #file: string;

  constructor(text: string, file: string) {
    this.text = text;
    this.#file = file;
    this.skipComments();
  }

  /** Whether the whole file is read. */
  get done(): boolean {
    return this.offset >= this.text.length;
  }

  /** The line of an offset, from 1. */
  lineOf(offset: number): number {
    let line = 1;
    for (let i = 0; i < offset; i++) if (this.text[i] === "\n") line++;
    return line;
  }

  /** Throws the error for a place in the file. */
  fail(problem: string, offset = this.offset, code: LocaleErrorCode = "EINVAL"): never {
    const [file, line] = [this.#file, this.lineOf(offset)];
    const column = offset - this.text.slice(0, offset).lastIndexOf("\n");
    const message = `Cannot read ${file} at line ${line}, column ${column}: ${problem}.`;
    throw new LocaleError(code, message, { file, line, column });
  }

  /** Throws the error for something other than `what` at the current place. */
  expected(what: string): never {
    const found = this.text.slice(this.offset, this.offset + 30).split("\n")[0];
    return this.fail(`${what} must come here, not ${this.done ? "the end of the file" : quote(found)}`);
  }

  /** The text after a keyword, with its continued lines, if that keyword comes next. */
  field(keyword: string): string | undefined {
    const start = this.offset;
    if (!isKeyword(this.#take(WORD), keyword)) {
      this.offset = start;
      return undefined;
    }
    this.#skipSpace();
    if (this.text[this.offset] !== '"') this.expected("a string in double quotes");
    let value = "";
    for (; this.text[this.offset] === '"'; this.#skipSpace()) value += this.#string();
    this.skipComments();
    return value;
  }

  #take(pattern: RegExp): string {
    const start = (pattern.lastIndex = this.offset);
    return pattern.test(this.text) ? this.text.slice(start, (this.offset = pattern.lastIndex)) : "";
  }

  #skipSpace(): void {
    this.#take(SPACE);
    while (this.text[this.offset] === "\\" && this.#take(JOINED_LINE));
  }

  /** Moves to the next keyword or string, and gathers the flags on the way. */
  protected skipComments(): void {
    this.flags = "";
    for (this.#skipSpace(); this.text[this.offset] === "#"; this.#skipSpace()) {
      const comment = this.#take(LINE);
      while (this.#take(MORE_COMMENT)) this.#take(LINE);
      // Lines of flags add up, as in gettext 1.0. Those before an obsolete entry are its own.
      if (/^#[,=!]/.test(comment)) this.flags += comment;
      else if (/^#~\s*msg/.test(comment)) this.flags = "";
    }
  }

  #string(): string {
    const start = this.offset++;
    let value = this.#take(PLAIN_RUN);
    while (this.text[this.offset] === "\\") {
      const escape = this.#take(ESCAPE) || this.fail("this escape is unknown. Write a backslash as \\\\");
      value += valueOf(escape) + this.#take(PLAIN_RUN);
    }
    if (this.text[this.offset++] !== '"') this.fail("this string has no closing quote on its line", start);
    // To msgfmt it is a C string, which a NUL ends.
    return value.includes("\0") ? value.slice(0, value.indexOf("\0")) : value;
  }
}
