import { fileError } from "../system-error.ts";
import { type Chunks, TemporaryFile } from "./temporary-file.ts";

const PREFIX = "loc-output";

/** A temporary file that moves on to the next of some folders when one refuses it, or is full. */
class Draft {
  file: TemporaryFile;
  readonly #folders: string[];
  #firstFailure: Error | undefined;

  constructor(folders: readonly string[]) {
    this.#folders = [...folders];
    this.file = this.#start();
  }

  append(bytes: Uint8Array): void {
    const { file } = this;
    try {
      file.append(bytes);
    } catch (cause) {
      this.#giveUpFolder(cause);
      this.file = this.#start(file);
      file.remove();
      this.append(bytes);
    }
  }

  #start(earlier?: TemporaryFile): TemporaryFile {
    for (;;) {
      let file: TemporaryFile | undefined;
      try {
        file = new TemporaryFile(this.#folders[0]!, PREFIX);
        for (const chunk of earlier?.read() ?? []) file.append(chunk);
        return file;
      } catch (cause) {
        file?.remove();
        this.#giveUpFolder(cause);
      }
    }
  }

  #giveUpFolder(cause: unknown): void {
    const folder = this.#folders.shift();
    this.#firstFailure ??= fileError("write", `a temporary file in ${folder}`, cause);
    if (!this.#folders.length) throw this.#firstFailure;
  }
}

/** Writes a whole output to a temporary file, in the first of some folders that has room for it. */
export async function finishOutput(chunks: Chunks, folders: readonly string[]): Promise<TemporaryFile> {
  const draft = new Draft(folders);
  try {
    for await (const chunk of chunks) draft.append(chunk);
    return draft.file;
  } catch (error) {
    draft.file.remove();
    throw error;
  }
}
