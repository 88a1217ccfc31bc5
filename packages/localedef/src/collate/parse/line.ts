import type { LocaleErrorCode } from "@loc/core";
import { readString } from "../../parse/read-string.ts";
import { Scanner } from "../../parse/scanner.ts";
import type { Section } from "../../parse/sections.ts";

const SPACES = "[^\\S\\n]*";
const LONGEST_NAME = 255;
const LONGEST_TEXT = 9999;
const MOST_CONTINUATIONS = 999;

/**
 * Reads a section's lines as tokens: `<name>`, `"string"`, `;`, `,`, dots and words. A table has a million of them,
 * so one pattern finds each, where the other categories use a `Scanner`.
 */
export class Line {
  readonly section: Section;
  /** The token that comes next, or `""` at the end of the line. */
  token = "";
  /** Where that token stands. */
  offset: number;
  /** Where the token that was last taken stands. */
  taken = 0;
  #end: number;
  readonly #pattern: RegExp;
  readonly #continuation: RegExp;
  readonly #escaped: RegExp;
  readonly #pieces: RegExp;

  constructor(section: Section) {
    const literal = (character: string): string => `\\u{${character.codePointAt(0)!.toString(16)}}`;
    const escape = literal(section.punctuation.escape_char);
    const comment = literal(section.punctuation.comment_char);
    const continuation = `${escape}${SPACES}\\n`;
    // Each repetition has a limit, so that no line takes long. A byte that is not UTF-8 is a token by itself.
    const within = (close: string, most: number): string =>
      `(?:[^${close}\\n\\p{Cs}${escape}]|${continuation}|${escape}.){0,${most}}`;
    const name = `<${within(">", LONGEST_NAME)}>`;
    const word = `[^\\s;,<"\\p{Cs}${comment}${escape}]{1,${LONGEST_NAME}}`;
    const token = `${name}|"${within('"', LONGEST_TEXT)}"|\\.{1,5}|${word}|${escape}?[^\\n${comment}]`;
    // A comment's last character continues only a list: elsewhere it is more likely the end of a URL.
    const commentInList = `(?<=;)${SPACES}${comment}[^\\n]{0,${LONGEST_TEXT}}${continuation}`;
    const blanks = `(?:${commentInList})?${SPACES}(?:${continuation}${SPACES}){0,${MOST_CONTINUATIONS}}`;
    this.#pattern = new RegExp(`${blanks}(${token}|)`, "uy");
    this.#continuation = new RegExp(continuation, "gu");
    this.#escaped = new RegExp(`${escape}(.)`, "gsu");
    this.#pieces = new RegExp(`${name}|${escape}?.`, "gsu");
    this.section = section;
    this.offset = this.#end = section.start;
  }

  /** Goes to the next line that says something. False if there is none. */
  next(): boolean {
    const { source, end } = this.section;
    if (this.token) this.#skipRest();
    while (!this.token) {
      this.#end = source.text.indexOf("\n", this.#end) + 1;
      if (this.#end === 0 || this.#end >= end) return false;
      this.take();
    }
    return true;
  }

  /** Takes the next token. */
  take(): string {
    const { token } = this;
    const { source, end } = this.section;
    this.#pattern.lastIndex = this.#end;
    const found = this.#pattern.exec(source.text)![1]!;
    this.#end = this.#pattern.lastIndex;
    this.taken = this.offset;
    this.offset = this.#end - found.length;
    if (this.offset >= end) this.token = "";
    else this.token = found.includes("\n") ? found.replace(this.#continuation, "") : found;
    return token;
  }

  /** Takes a token if it comes next. */
  skip(token: string): boolean {
    if (this.token !== token) return false;
    this.take();
    return true;
  }

  /** Takes a token of a form, and throws at any other. */
  expect(form: RegExp, expected: string): string {
    return form.test(this.token) ? this.take() : this.unexpected(expected);
  }

  /** Takes `<name>`, and gives it without brackets or escapes. */
  name(): string {
    return this.unescape(this.expect(/^<[^]+>$/, "a name such as <x>").slice(1, -1));
  }

  /** Takes a string as the other categories read one. */
  string(): string {
    if (this.token[0] !== '"') this.unexpected("a string in double quotes");
    const text = readString(this.#scanner());
    this.take();
    return text;
  }

  /** The names and characters of a string token. */
  pieces(token: string): string[] {
    return token.slice(1, -1).match(this.#pieces) ?? [];
  }

  /** Text without its escape characters. */
  unescape(text: string): string {
    return text.includes(this.section.punctuation.escape_char) ? text.replace(this.#escaped, "$1") : text;
  }

  /** Throws the error for the next token. */
  unexpected(expected: string): never {
    const { source, punctuation } = this.section;
    const [said = ""] = this.#scanner().takeRawLine().split(punctuation.comment_char, 1);
    source.expectUtf8(this.offset + Math.max(said.search(/\p{Cs}/u), 0));
    return this.#scanner().unexpected(expected);
  }

  /** Throws an error at the token that was last taken. */
  fail(message: string, code?: LocaleErrorCode): never {
    return this.section.source.fail(this.taken, message, code);
  }

  /** Passes over what is left of the line, and any lines that continue it. */
  #skipRest(): void {
    const scanner = this.#scanner();
    const { comment_char, escape_char } = scanner.punctuation;
    const continues = (rest: string): boolean =>
      rest.trimEnd().endsWith(escape_char) && !rest.includes(comment_char);
    while (continues(scanner.takeRawLine())) scanner.offset++;
    this.#end = scanner.offset;
    this.token = "";
  }

  #scanner(): Scanner {
    return new Scanner(this.section.source, this.section.punctuation, this.offset);
  }
}
