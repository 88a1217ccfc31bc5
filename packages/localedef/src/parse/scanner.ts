import { quote } from "@loc/core";
import type { SourceText } from "./source-text.ts";

/** The two characters that a source may choose for itself. */
export interface Punctuation {
  readonly comment_char: string;
  readonly escape_char: string;
}

const BLANK = /[^\S\n]/;
const BLANK_TO_LINE_END = /[^\S\n]*\n/y;
const WORD_CHARACTER = /[\w-]/;
const LONGEST_WORD = 256;

/** Reads a source a character at a time. An escape character at the end of a line joins the next line to it. */
export class Scanner {
  readonly source: SourceText;
  punctuation: Punctuation;
  offset: number;

  constructor(source: SourceText, punctuation: Punctuation, offset: number) {
    this.source = source;
    this.punctuation = punctuation;
    this.offset = offset;
  }

  /** The next character, or `""` at the end. */
  peek(): string {
    const { text } = this.source;
    while (text[this.offset] === this.punctuation.escape_char) {
      BLANK_TO_LINE_END.lastIndex = this.offset + 1;
      if (!BLANK_TO_LINE_END.test(text)) break;
      this.offset = BLANK_TO_LINE_END.lastIndex;
    }
    return text.charAt(this.offset);
  }

  /** Takes the next character. */
  next(): string {
    const character = this.peek();
    this.offset += character.length;
    return character;
  }

  /** Takes the next code point, as text that is no comment. */
  takeCharacter(): string {
    if (this.peek() < "\ud800") return this.next();
    this.source.expectUtf8(this.offset);
    return this.source.text.codePointAt(this.offset)! > 0xffff ? this.next() + this.next() : this.next();
  }

  /** Takes what a sticky pattern matches next, which must lie within one line. */
  match(pattern: RegExp): RegExpExecArray | null {
    this.peek();
    pattern.lastIndex = this.offset;
    const found = pattern.exec(this.source.text);
    if (found) this.offset = pattern.lastIndex;
    return found;
  }

  /** Takes up to `most` characters of a kind. */
  takeWhile(kind: RegExp, most = Infinity): string {
    let taken = "";
    while (taken.length < most && kind.test(this.peek())) taken += this.next();
    return taken;
  }

  /** Takes a keyword, a category's name or a number. */
  takeWord(): string {
    return this.takeWhile(WORD_CHARACTER, LONGEST_WORD);
  }

  /** Takes the rest of the line as it stands, whatever it ends in. */
  takeRawLine(): string {
    const { text } = this.source;
    const [start, end] = [this.offset, text.indexOf("\n", this.offset)];
    this.offset = end < 0 ? text.length : end;
    return text.slice(start, this.offset);
  }

  /** Skips blanks and comments up to the line's end. True if a comment continued the line, as one within a list does. */
  skipBlanks(): boolean {
    let continued = false;
    while (true) {
      const character = this.peek();
      if (character === this.punctuation.comment_char) {
        if (!this.#takeContinuedLine() || !this.peek()) return continued;
        continued = true;
      } else if (!BLANK.test(character)) return continued;
      this.offset++;
    }
  }

  /** Skips a line that has an error, and the lines that continue it. */
  skipLine(): void {
    while (this.#takeContinuedLine() && this.offset < this.source.text.length) this.offset++;
  }

  /** Takes the rest of the line. True if it ends in the escape character. */
  #takeContinuedLine(): boolean {
    return this.takeRawLine().trimEnd().endsWith(this.punctuation.escape_char);
  }

  /** Skips to the next line that says something. False if there is none. */
  skipEmptyLines(): boolean {
    for (this.skipBlanks(); this.peek() === "\n"; this.skipBlanks()) this.offset++;
    return this.peek() !== "";
  }

  /** Requires that the line says nothing more. */
  endLine(expected = "the end of the line"): void {
    // A comment that happens to end in the escape character, as a URL may, must not swallow the next line.
    if (!this.skipBlanks() && this.peek() && this.peek() !== "\n") this.unexpected(expected);
  }

  /** Throws the error for whatever comes next. */
  unexpected(expected: string): never {
    const character = this.peek();
    const start = this.offset;
    this.source.expectUtf8(start);
    const rest = this.takeRawLine().trimEnd();
    const found = rest ? quote(rest) : `the end of the ${character ? "line" : "file"}`;
    this.source.fail(start, `expected ${expected}, not ${found}.${adviceFor(rest)}`);
  }
}

/** Mends the slips of a source that was pasted from another, or typed in a word processor. */
function adviceFor(rest: string): string {
  if (/^[%#]/.test(rest)) return ` For such comments, begin the source with "comment_char ${rest[0]}".`;
  if (/^[/\\]$/.test(rest)) return ` To continue lines so, begin the source with "escape_char ${rest}".`;
  return /^[“”„‘’']/.test(rest) ? ' Write strings in straight double quotes (").' : "";
}
