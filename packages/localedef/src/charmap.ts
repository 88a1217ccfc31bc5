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

/** A character or a range at the start of a line, and the word after it. */
const ENTRY = /\n[ \t]*<U([\dA-Fa-f]+)>(?:\.{2,4}<U([\dA-Fa-f]+)>)?[ \t]+(\S*)/g;
/** Many times what a charmap of all Unicode needs. */
const MOST_CHARACTERS = 20_000_000;

/** Is given the code points from `first` up to `end`, their bytes or width as written, and where the line begins. */
export type Fill = (first: number, end: number, operand: string, offset: number) => void;

/** Gives `fill` each entry of one part of a charmap. Only `WIDTH` may be missing. */
export function readPart(charmap: SourceText, part: "CHARMAP" | "WIDTH", fill: Fill): void {
  const { text } = charmap;
  const start = text.search(new RegExp(`^[ \t]*${part}[ \t]*$`, "m"));
  if (start < 0 && part === "WIDTH") return;
  if (start < 0) charmap.fail(0, "this is no charmap: it has no line CHARMAP.");
  const end = text.indexOf(`END ${part}`, start);
  if (end < 0) charmap.fail(start, `${part} has no end. Is the file cut short?`);
  let count = 0;
  ENTRY.lastIndex = start;
  for (let entry; (entry = ENTRY.exec(text)) && entry.index < end;) {
    const first = parseInt(entry[1]!, 16);
    const last = entry[2] ? parseInt(entry[2], 16) : first;
    if (last < first || last > 0x10ffff || (count += last - first) > MOST_CHARACTERS)
      charmap.fail(entry.index + 1, "this range is backwards or too large.");
    fill(first, last + 1, entry[3]!, entry.index + 1);
  }
}
