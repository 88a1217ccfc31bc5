import { LocaleError, type LocaleErrorCode, quote } from "@loc/core";

/** An escape such as `\344` is a byte in the file's charset. Until that is known, it is this plus the byte. */
export const RAW_BYTE = 0xdc00;

const SPACE = /\s*/y;
const COMMENT = /#[^\n]*/y;
const WORD = /msgstr\s*\[\s*\d+\s*\]|\w+/y;
const PLAIN_RUN = /[^"\\\n]*/y;
const ESCAPE = /\\(?:[0-7]{1,3}|x[\da-fA-F]+|[abfnrtv"\\\n])/y;
const LETTERS = new Map(
  Object.entries({ a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v", "\n": "" }),
);

function valueOf(escape: string): string {
  const kind = escape[1]!;
  if (!/[x\d]/.test(kind)) return LETTERS.get(kind) ?? kind;
  const byte = kind === "x" ? parseInt(escape.slice(2).slice(-2), 16) : parseInt(escape.slice(1), 8) & 0xff;
  return String.fromCharCode(byte < 0x80 ? byte : RAW_BYTE + byte);
}

/** Reads the keywords and strings of a `.po` file, whose lines end in `\n`. */
export class Scanner {
  /** Where the next keyword or string begins. */
  offset = 0;
  /** The flags, such as `fuzzy`, in the comments just before `offset`. */
  flags = "";
  readonly #text: string;
  readonly #file: string;

  constructor(text: string, file: string) {
    this.#text = text;
    this.#file = file;
    this.#skipComments();
  }

  /** Whether the whole file is read. */
  get done(): boolean {
    return this.offset >= this.#text.length;
  }

  /** The line of an offset, from 1. */
  lineOf(offset: number): number {
    return this.#text.slice(0, offset).split("\n").length;
  }

  /** Throws the error for a place in the file. */
  fail(problem: string, offset = this.offset, code: LocaleErrorCode = "EINVAL"): never {
    const [file, line] = [this.#file, this.lineOf(offset)];
    const column = offset - this.#text.slice(0, offset).lastIndexOf("\n");
    const message = `Cannot read ${file} at line ${line}, column ${column}: ${problem}.`;
    throw new LocaleError(code, message, { file, line, column });
  }

  /** Throws the error for something other than `what` at the current place. */
  expected(what: string): never {
    const found = this.#text.slice(this.offset, this.offset + 30).split("\n")[0];
    return this.fail(`${what} must come here, not ${this.done ? "the end of the file" : quote(found)}`);
  }

  /** The text after a keyword, with its continued lines, if that keyword comes next. */
  field(keyword: string): string | undefined {
    const start = this.offset;
    const word = this.#take(WORD);
    if (word !== keyword && word.replace(/\s/g, "") !== keyword) {
      this.offset = start;
      return undefined;
    }
    this.#take(SPACE);
    if (this.#text[this.offset] !== '"') this.expected("a string in double quotes");
    let value = "";
    for (; this.#text[this.offset] === '"'; this.#take(SPACE)) value += this.#string();
    this.#skipComments();
    return value;
  }

  #take(pattern: RegExp): string {
    const start = (pattern.lastIndex = this.offset);
    return pattern.test(this.#text) ? this.#text.slice(start, (this.offset = pattern.lastIndex)) : "";
  }

  #skipComments(): void {
    this.flags = "";
    for (this.#take(SPACE); this.#text[this.offset] === "#"; this.#take(SPACE)) {
      const comment = this.#take(COMMENT);
      // As in msgfmt, the last line of flags counts. Those before an obsolete entry (#~) are its own.
      if (comment[1] === "," || comment[1] === "!") this.flags = comment;
      else if (comment[1] === "~") this.flags = "";
    }
  }

  #string(): string {
    const start = this.offset++;
    let value = this.#take(PLAIN_RUN);
    while (this.#text[this.offset] === "\\") {
      const escape = this.#take(ESCAPE) || this.fail("this escape is unknown. Write a backslash as \\\\");
      value += valueOf(escape) + this.#take(PLAIN_RUN);
    }
    if (this.#text[this.offset++] !== '"') this.fail("this string has no closing quote on its line", start);
    // To msgfmt it is a C string, which a NUL ends.
    return value.includes("\0") ? value.slice(0, value.indexOf("\0")) : value;
  }
}
