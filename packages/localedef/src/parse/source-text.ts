import { LocaleError, type LocaleErrorCode, type LocaleErrorOptions } from "@loc/core";
import { decodeText } from "@loc/core/text";

/** Something that is wrong with a source, or doubtful. */
export interface Problem {
  /** It begins with the place. */
  readonly message: string;
  readonly file?: string;
  /** From 1. */
  readonly line: number;
  /** From 1. */
  readonly column: number;
}

/** What tells an error apart, and how a programmer mends it. */
export type Details = Pick<LocaleErrorOptions, "reason" | "advice">;

const INVALID_BYTE = /(?<![\ud800-\udbff])[\udc80-\udcff]/y;

/** The text of a locale source, which can say where an offset lies. */
export class SourceText {
  /** With no byte-order mark, and `\n` at the end of each line. A byte that is not UTF-8 is a lone surrogate. */
  readonly text: string;
  readonly file: string | undefined;
  /** The line that was last asked for. Problems mostly come in order, so the count goes on from there. */
  #last = { line: 1, start: 0 };

  constructor(source: string | Uint8Array, file: string | undefined) {
    this.text = decodeText(source, { file, keepInvalid: true });
    this.file = file;
  }

  /** Puts the place of an offset before a message. */
  problem(offset: number, message: string): Problem {
    const { file, text } = this;
    let { line, start } = offset < this.#last.start ? { line: 1, start: 0 } : this.#last;
    for (let end = text.indexOf("\n", start); end >= 0 && end < offset; end = text.indexOf("\n", start)) {
      line++;
      start = end + 1;
    }
    this.#last = { line, start };
    const column = offset - start + 1;
    const place = file ? `${file}:${line}:${column}` : `Line ${line}, column ${column}`;
    return { message: `${place}: ${message}`, file, line, column };
  }

  /** Throws the error for a byte that is not UTF-8, if one stands at an offset. Only comments may have them. */
  expectUtf8(offset: number): void {
    INVALID_BYTE.lastIndex = offset;
    if (INVALID_BYTE.test(this.text))
      this.fail(offset, "the text is not valid UTF-8. Save it as UTF-8.", "EILSEQ");
  }

  /** Throws the error for an offset. The nearest `Problems.attempt` collects it. */
  fail(offset: number, text: string, code: LocaleErrorCode = "EINVAL", details?: Details): never {
    const { message, ...place } = this.problem(offset, text);
    throw new LocaleError(code, message, { ...place, ...details });
  }
}
