import { readChunks } from "../input.ts";
import { type ByteString, TEXT_SIZE } from "./byte-list.ts";
import { checkLineLength, warnOfUtf16 } from "./check-input.ts";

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
  readonly #path: string;
  readonly #delimiter: string;
  readonly #chunks: AsyncGenerator<Buffer>;
  #unread: Buffer = Buffer.alloc(0);
  #text: ByteString = "";
  #at = 0;
  /** Only the start of a user's file may have a byte-order mark. */
  #mayBeMarked: boolean;

  constructor(input: Input, delimiter: string) {
    this.#path = input.path;
    this.#mayBeMarked = !input.isRun;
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
    const end = this.#unread.lastIndexOf(this.#delimiter, TEXT_SIZE) + 1;
    this.#text = end ? this.#take(end).toString("latin1") : await this.#readOneLine();
    this.#at = 0;
    if (this.#mayBeMarked) warnOfUtf16(this.#path, this.#text);
    this.#mayBeMarked = false;
    return this.#text !== "";
  }

  /** Stops reading, so that an open pipe does not keep the program waiting. */
  async close(): Promise<void> {
    await this.#chunks.return(undefined);
  }

  #take(count: number): Buffer {
    const taken = this.#unread.subarray(0, count);
    this.#unread = this.#unread.subarray(count);
    return taken;
  }

  /** Reads a line that may span chunks, with a delimiter even where the file has none. Empty at the end. */
  async #readOneLine(): Promise<ByteString> {
    for (let line = ""; ;) {
      const end = this.#unread.indexOf(this.#delimiter);
      line += this.#take(end < 0 ? this.#unread.length : end + 1).toString("latin1");
      checkLineLength(this.#path, line.length - 1);
      if (end >= 0) return line;
      const { done, value } = await this.#chunks.next();
      if (done) return line && line + this.#delimiter;
      this.#unread = value;
    }
  }
}
