import { type Chunks, TemporaryFile } from "../files/temporary-file.ts";
import { fileError } from "../system-error.ts";
import type { Input } from "./line-reader.ts";

/** The temporary files of one sort. Only their owner can read them, and an exit or a signal removes them. */
export class Runs {
  readonly #folders: readonly string[];
  readonly #files = new Map<string, TemporaryFile>();
  #written = 0;

  /** The folders take turns. */
  constructor(folders: readonly string[]) {
    this.#folders = folders;
  }

  /** Writes a new run. */
  async write(chunks: Chunks): Promise<Input> {
    const folder = this.#folders[this.#written++ % this.#folders.length]!;
    try {
      const file = new TemporaryFile(folder, "loc-sort");
      this.#files.set(file.path, file);
      for await (const chunk of chunks) file.append(chunk);
      file.close();
      return { path: file.path, isRun: true };
    } catch (cause) {
      if (!(cause as NodeJS.ErrnoException).syscall) throw cause;
      const { message } = fileError("write", `a temporary file in ${folder}`, cause);
      throw new Error(`${message} Name another folder with -T.`, { cause });
    }
  }

  /** Removes a file, if it is one of the runs. */
  remove(path: string): void {
    this.#files.get(path)?.remove();
    this.#files.delete(path);
  }

  removeAll(): void {
    for (const path of this.#files.keys()) this.remove(path);
  }
}
