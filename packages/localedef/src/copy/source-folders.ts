import { readSections, type Sections } from "../parse/sections.ts";
import { SourceText } from "../parse/source-text.ts";
import { fileReader, withFiles } from "./read-file.ts";

/** The name of a file within a folder, and never of one outside it. */
const FILE_NAME = /^[^./\\:\0][^/\\:\0]{0,254}$/;

const readSource = fileReader((bytes, file) => readSections(new SourceText(bytes, file)));

const realPath = (file: string): string | undefined =>
  withFiles(file, (fs) => (fs.existsSync(file) ? fs.realpathSync(file) : undefined));

/** The folders in which one compilation looks for sources. It reads each source once. */
export class SourceFolders {
  readonly paths: readonly string[];
  readonly #own: string | undefined;
  readonly #found = new Map<string, Sections | undefined>();

  /** A folder that is missing throws, since `copy` would otherwise quietly take a bundled locale. */
  constructor(paths: readonly string[], own: string | undefined) {
    for (const path of paths) withFiles(path, (fs) => fs.opendirSync(path).closeSync());
    this.paths = paths;
    this.#own = paths.length && own ? realPath(own) : undefined;
  }

  /** The sections of the first source of that name. They are the same objects until the file changes. */
  find(name: string): Sections | undefined {
    if (FILE_NAME.test(name) && !this.#found.has(name)) {
      let sections: Sections | undefined;
      for (const file of this.paths.map((folder) => `${folder}/${name}`)) {
        // A source that copies its own name means the one that it hides.
        if (!this.#own || realPath(file) !== this.#own) sections ??= readSource(file);
      }
      this.#found.set(name, sections);
    }
    return this.#found.get(name);
  }
}
