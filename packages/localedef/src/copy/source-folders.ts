import type * as Fs from "node:fs";
import { LocaleError, MAX_FILE_SIZE } from "@loc/core";
import { readSections, type Section } from "../parse/sections.ts";
import { SourceText } from "../parse/source-text.ts";

type Sections = ReadonlyMap<string, Section>;

/** The name of a file within a folder, and never of one outside it. */
const FILE_NAME = /^[^./\\:\0][^/\\:\0]{0,254}$/;

/** Runs an operation on the file system, and reports its failure as a `LocaleError`. */
function attempt<T>(file: string, operation: (fs: typeof Fs) => T): T {
  try {
    const fs = globalThis.process?.getBuiltinModule?.("node:fs");
    if (!fs) throw new Error("this runtime has no file system");
    return operation(fs);
  } catch (cause) {
    if (cause instanceof LocaleError) throw cause;
    throw new LocaleError("ENOENT", `Cannot read ${file}: ${(cause as Error).message}.`, { file, cause });
  }
}

function readSource(file: string, fs: typeof Fs): Sections {
  if (fs.statSync(file).size > MAX_FILE_SIZE)
    throw new LocaleError("E2BIG", `${file} is over 256 MiB, the most that loc reads.`, { file });
  return readSections(new SourceText(fs.readFileSync(file), file));
}

/** The folders in which one compilation looks for sources. It reads each source once. */
export class SourceFolders {
  readonly #paths: readonly string[];
  readonly #read = new Map<string, Sections>();

  /** A folder that is missing throws, since `copy` would otherwise quietly take a bundled locale. */
  constructor(paths: readonly string[]) {
    for (const path of paths) attempt(path, (fs) => fs.opendirSync(path).closeSync());
    this.#paths = paths;
  }

  /** The sections of the first source of that name. */
  find(name: string): Sections | undefined {
    if (!FILE_NAME.test(name)) return undefined;
    const file = this.#paths
      .map((folder) => `${folder}/${name}`)
      .find((path) => attempt(path, (fs) => fs.statSync(path, { throwIfNoEntry: false })?.isFile()));
    if (file && !this.#read.has(file))
      this.#read.set(
        file,
        attempt(file, (fs) => readSource(file, fs)),
      );
    return file ? this.#read.get(file) : undefined;
  }
}
