import { randomUUID } from "node:crypto";
import { closeSync, openSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { onExit } from "signal-exit";
import { fileError } from "../system-error.ts";
import type { Input } from "./line-reader.ts";

/** Sorted lines, as they are made. */
export type Chunks = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/** The temporary files of one sort. Only their owner can read them, and an exit or a signal removes them. */
export class Runs {
  readonly #folders: readonly string[];
  readonly #paths = new Set<string>();
  #written = 0;

  /** The folders take turns. */
  constructor(folders: readonly string[]) {
    this.#folders = folders;
  }

  /** Writes a new run. */
  async write(chunks: Chunks): Promise<Input> {
    if (this.#written === 0) onExit(() => this.removeAll());
    const folder = this.#folders[this.#written++ % this.#folders.length]!;
    const path = join(folder, `loc-sort-${randomUUID()}`);
    try {
      // Not in the background, where a signal could come between making the file and noting it.
      const file = openSync(path, "wx", 0o600);
      this.#paths.add(path);
      try {
        for await (const chunk of chunks) writeFileSync(file, chunk);
      } finally {
        closeSync(file);
      }
    } catch (cause) {
      if (!(cause as NodeJS.ErrnoException).syscall) throw cause;
      const { message } = fileError("write", `a temporary file in ${folder}`, cause);
      throw new Error(`${message} Name another folder with -T.`, { cause });
    }
    return { path, isRun: true };
  }

  /** Removes a file, if it is one of the runs. */
  remove(path: string): void {
    if (this.#paths.delete(path)) rmSync(path, { force: true });
  }

  removeAll(): void {
    for (const path of this.#paths) this.remove(path);
  }
}
