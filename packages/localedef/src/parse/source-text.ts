import { LocaleError, type LocaleErrorCode } from "@loc/core";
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

/** The text of a locale source, which can say where an offset lies. */
export class SourceText {
  /** With no byte-order mark, and `\n` at the end of each line. */
  readonly text: string;
  readonly file: string | undefined;
  /** The line that was last asked for. Problems mostly come in order, so the count goes on from there. */
  #last = { line: 1, start: 0 };

  constructor(source: string | Uint8Array, file: string | undefined) {
    this.text = decodeText(source, { file });
    this.file = file;
  }

  /** Puts the place of an offset before a message. */
  problem(offset: number, message: string): Problem {
    const { file, text } = this;
    let { line, start } = offset < this.#last.start ? { line: 1, start: 0 } : this.#last;
    for (let end; (end = text.indexOf("\n", start)) >= 0 && end < offset; line++) start = end + 1;
    this.#last = { line, start };
    const column = offset - start + 1;
    const place = file ? `${file}:${line}:${column}` : `Line ${line}, column ${column}`;
    return { message: `${place}: ${message}`, file, line, column };
  }

  /** Throws the error for an offset. The nearest `Problems.attempt` collects it. */
  fail(offset: number, text: string, code: LocaleErrorCode = "EINVAL"): never {
    const { message, ...place } = this.problem(offset, text);
    throw new LocaleError(code, message, place);
  }
}
