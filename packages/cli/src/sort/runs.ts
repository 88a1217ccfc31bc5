import { type Chunks, TemporaryFile } from "../files/temporary-file.ts";
import { fileError } from "../system-error.ts";
import type { Block } from "./block.ts";

/** Sorted lines that wait to be merged, in memory or in a closed file. */
export type Run = Block | TemporaryFile;

/** The runs of one sort. Only their owner can read the files, and an exit or a signal removes them. */
export class Runs {
  readonly #folders: readonly string[];
  readonly #files: TemporaryFile[] = [];
  #room: number;

  /** The folders take turns. `room` is how many bytes may stay in memory. */
  constructor(folders: readonly string[], room: number) {
    this.#folders = folders;
    this.#room = room;
  }

  /** Makes a run of a sorted block, which stays in memory while there is room. */
  async keep(block: Block): Promise<Run> {
    return (this.#room -= block.buffer.byteLength) >= 0 ? block : this.write([block]);
  }

  /** Writes a run to a new file. */
  async write(chunks: Chunks): Promise<TemporaryFile> {
    const folder = this.#folders[this.#files.length % this.#folders.length]!;
    try {
      const file = new TemporaryFile(folder, "loc-sort");
      this.#files.push(file);
      for await (const chunk of chunks) file.append(chunk);
      file.close();
      return file;
    } catch (cause) {
      if (!(cause as NodeJS.ErrnoException).syscall) throw cause;
      const { message } = fileError("write", `a temporary file in ${folder}`, cause);
      throw new Error(`${message} Name another folder with -T.`, { cause });
    }
  }

  removeAll(): void {
    for (const file of this.#files) file.remove();
  }
}
