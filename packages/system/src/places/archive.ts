import { folderName } from "@loc/core";
import { compiledLocale } from "../compiled-locale.ts";
import { type OpenFile, withFile } from "../files.ts";
import { type ArchiveIndex, readArchiveIndex, readRange } from "./archive-index.ts";
import type { Place } from "./place.ts";

/** A `locale-archive`: many compiled locales in one file. */
export function openArchive(path: string): Place {
  let index = withFile(path, readArchiveIndex);
  // locale-gen may write the archive anew while a program runs, which moves everything in it.
  const indexOf = (file: OpenFile): ArchiveIndex =>
    index.identity === file.identity ? index : (index = readArchiveIndex(file));

  return {
    names: () => Array.from(index.locales.values(), ({ name }) => name),
    find(wanted) {
      const spelling = folderName(wanted);
      const name = index.locales.get(spelling)?.name;
      if (!name) return undefined;
      return compiledLocale(name, (category, use) =>
        withFile(path, (file) => {
          const record = indexOf(file).locales.get(spelling)?.record;
          if (!record) return undefined;
          const label = `${path} (${category} of ${name})`;
          return use({ file, label, ...readRange(file, index, record, category) });
        }),
      );
    },
  };
}
