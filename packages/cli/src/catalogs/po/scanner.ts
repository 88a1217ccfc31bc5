const KEYWORD = /msgstr\s*\[\s*\d+\s*\]|\w+/y;
const LITERAL = /"[^"\\\n]*(?:\\[^][^"\\\n]*)*"/y;
const COMMENT = /(?:#|(?<=#~)\|)[^\n]*/y;
const OBSOLETE_MARK = "#~";

/** Reads the comments, keywords and string literals of a `.po` file. It sees through the `#~` of obsolete lines. */
export class Scanner {
  /** The line of the next token. */
  line = 1;
  /** Whether the line of the next token is marked obsolete. */
  obsolete = false;
  #offset = 0;
  readonly #text: string;
  readonly #file: string;

  constructor(text: string, file: string) {
    this.#text = text;
    this.#file = file;
    this.#skipSpace();
  }

  /** Whether the whole file is read. */
  get done(): boolean {
    return this.#offset >= this.#text.length;
  }

  /** Throws the error for a line. */
  fail(problem: string, line = this.line): never {
    throw new Error(`${this.#file}:${line}: ${problem}.`);
  }

  /** Throws the error for something other than `what` at the current place. */
  expected(what: string): never {
    const found = this.#text.slice(this.#offset, this.#offset + 30).split("\n")[0];
    return this.fail(
      `${what} must come here, not ${this.done ? "the end of the file" : JSON.stringify(found)}`,
    );
  }

  /** The comment that comes next, if one does. An obsolete `#~|` is given as `#|`. */
  comment(): string | undefined {
    const comment = this.#take(COMMENT);
    return comment?.startsWith("|") ? `#${comment}` : comment;
  }

  /** Takes a keyword such as `msgid` or `msgstr[1]`, and tells whether it came next. */
  keyword(wanted: string): boolean {
    KEYWORD.lastIndex = this.#offset;
    if (!KEYWORD.test(this.#text)) return false;
    const found = this.#text.slice(this.#offset, KEYWORD.lastIndex);
    if (found !== wanted && (!found.endsWith("]") || found.replace(/\s|\b0+(?=\d)/g, "") !== wanted))
      return false;
    this.#offset += found.length;
    this.#skipSpace();
    return true;
  }

  /** The string literal that comes next, with its quotes and escapes, if one does. */
  literal(): string | undefined {
    if (this.#text[this.#offset] !== '"') return undefined;
    const literal = this.#take(LITERAL) ?? this.fail("this string has no closing quote on its line");
    if (!literal.includes("\n")) return literal;
    const lines = literal.split("\\\n");
    this.line += lines.length - 1;
    return lines.join("");
  }

  #take(pattern: RegExp): string | undefined {
    const start = (pattern.lastIndex = this.#offset);
    if (!pattern.test(this.#text)) return undefined;
    const token = this.#text.slice(start, (this.#offset = pattern.lastIndex));
    this.#skipSpace();
    return token;
  }

  #skipSpace(): void {
    for (const text = this.#text; this.#offset < text.length; this.#offset++) {
      const character = text[this.#offset]!;
      if (character === "\n") {
        this.line++;
        this.obsolete = false;
      } else if (character === "#" && text.startsWith(OBSOLETE_MARK, this.#offset)) {
        this.obsolete = true;
        this.#offset++;
      } else if (character.trim() && !(character === "\\" && text[this.#offset + 1] === "\n")) return;
    }
  }
}
