import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { codesetAliases } from "@loc/glibc";

const FOLDER = "/usr/share/i18n/charmaps";

/** One of the files from which `localedef -f` learns a codeset. */
export interface Charmap {
  /** The file's name. */
  readonly name: string;
  readonly text: string;
}

let charmaps: Charmap[] | undefined;

/** All of glibc's charmaps. */
export function readCharmaps(): Charmap[] {
  return (charmaps ??= readdirSync(FOLDER)
    .sort()
    .map((file) => ({
      name: file.replace(/\.gz$/, ""),
      text: gunzipSync(readFileSync(join(FOLDER, file))).toString("latin1"),
    })));
}

/** The names of the charmaps that glibc converts as this codeset. */
export function charmapNames(codeset: string): string[] {
  const names = [codeset, ...codesetAliases(codeset)];
  return readCharmaps()
    .map(({ name }) => name)
    .filter((name) => names.includes(name));
}
