import { MAX_FILE_SIZE } from "@loc/core";
import { inputName, readChunks } from "../input.ts";
import { warn } from "../report.ts";
import type { ByteString } from "./byte-list.ts";

/** A file to read lines from. `-` is standard input. */
export interface Input {
  readonly path: string;
  /** Whether it is a run that this command wrote, and no file of the user's. */
  readonly isRun?: boolean;
}

/** Reads a file's lines as bytes. Only `fill` waits, so the loop is `while (await fill()) while (next()) …`. */
export class LineReader {
  /** The line that `next` found, without its delimiter. */
  line: ByteString = "";
  readonly #input: Input;
  readonly #delimiter: string;
  readonly #chunks: AsyncGenerator<Buffer>;
  #text: ByteString = "";
  #at = 0;
  #begun = false;

  constructor(input: Input, delimiter: string) {
    this.#input = input;
    this.#delimiter = delimiter;
    this.#chunks = readChunks(input.path);
  }

  /** Goes to the next of the lines that were read. False if there is none. */
  next(): boolean {
    const end = this.#text.indexOf(this.#delimiter, this.#at);
    if (end < 0) return false;
    this.line = this.#text.slice(this.#at, end);
    this.#at = end + 1;
    return true;
  }

  /** Reads one more line at least. False at the end of the file. */
  async fill(): Promise<boolean> {
    let text = this.#text.slice(this.#at);
    for (let end = -1; end < 0;) {
      const { done, value } = await this.#chunks.next();
      if (done && !text) return false;
      const more = done ? this.#delimiter : value.toString("latin1");
      end = more.indexOf(this.#delimiter);
      if (text.length + (end < 0 ? more.length : end) > MAX_FILE_SIZE)
        throw new Error(`Cannot sort ${inputName(this.#input.path)}: a line is over 256 MiB long.`);
      text += more;
    }
    if (!this.#begun && !this.#input.isRun && /^(\xff\xfe|\xfe\xff)/.test(text)) {
      const name = inputName(this.#input.path);
      warn(`${name} looks like UTF-16, which is sorted as bytes. Convert it first: loc iconv -f UTF-16`);
    }
    this.#begun = true;
    this.#text = text;
    this.#at = 0;
    return true;
  }

  /** Stops reading, so that an open pipe does not keep the program waiting. */
  async close(): Promise<void> {
    await this.#chunks.return(undefined);
  }
}
