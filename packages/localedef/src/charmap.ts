import { MAX_FILE_SIZE } from "@loc/core";
import type { Compilation } from "./compilation.ts";
import { fileReader, withFiles } from "./copy/read-file.ts";
import { SourceText } from "./parse/source-text.ts";

const readCharmap = fileReader((bytes, file) => {
  const unzip = (): Uint8Array =>
    process.getBuiltinModule("node:zlib").gunzipSync(bytes, { maxOutputLength: MAX_FILE_SIZE });
  return new SourceText(file.endsWith(".gz") ? withFiles(file, unzip) : bytes, file);
});

/** glibc keeps `charmaps` beside `locales`. A folder of `I18NPATH` may also hold both that and the sources. */
const PLACES = ["../charmaps/UTF-8", "charmaps/UTF-8"].flatMap((place) => [place, `${place}.gz`]);

function findCharmap({ folders }: Compilation): SourceText | undefined {
  let found: SourceText | undefined;
  for (const folder of folders.paths) for (const place of PLACES) found ??= readCharmap(`${folder}/${place}`);
  return found;
}

/** The `UTF-8` charmap beside the first folder of sources that has one. It is the same object until it changes. */
export function charmapText(compilation: Compilation): SourceText | undefined {
  return compilation.input(findCharmap);
}
