import { LocaleError, type LocaleErrorCode } from "@loc/core";
import { decodeText } from "@loc/core/text";

/** The text of a locale source, which can say where an offset lies. */
export class SourceText {
  /** With no byte-order mark, and `\n` at the end of each line. */
  readonly text: string;
  readonly file: string | undefined;

  constructor(source: string | Uint8Array, file: string | undefined) {
    this.text = decodeText(source, { file });
    this.file = file;
  }

  /** Throws an error that begins with the place of an offset. */
  fail(offset: number, message: string, code: LocaleErrorCode = "EINVAL"): never {
    const { file, text } = this;
    let [line, lineStart] = [1, 0];
    for (let end; (end = text.indexOf("\n", lineStart)) >= 0 && end < offset; line++) lineStart = end + 1;
    const column = offset - lineStart + 1;
    const place = file ? `${file}:${line}:${column}` : `Line ${line}, column ${column}`;
    throw new LocaleError(code, `${place}: ${message}`, { file, line, column });
  }
}
