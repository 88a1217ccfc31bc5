import { lstatSync, readdirSync, readFileSync } from "node:fs";
import { MAX_FILE_SIZE } from "@loc/core";
import { pathIn, systemPath } from "../file-names.ts";
import { statOf } from "../files/identity.ts";
import { textOf } from "../stray-bytes.ts";
import { fileError } from "../system-error.ts";

/** Where a language's catalog is, or would be. */
export interface Place {
  readonly language: string;
  readonly po: string;
  readonly mo: string;
}

/** The files of a language and a domain in a folder of catalogs. */
export function placeOf(folder: string, language: string, domain: string): Place {
  const stem = pathIn(folder, `${language}/LC_MESSAGES/${domain}`);
  return { language, po: `${stem}.po`, mo: `${stem}.mo` };
}

/** Whether a name is taken, be it by a dangling link. What cannot be looked at counts, so that it is not passed over. */
export function isTaken(path: string): boolean {
  try {
    return Boolean(lstatSync(systemPath(path), { bigint: true }));
  } catch (error) {
    return !["ENOENT", "ENOTDIR"].includes((error as NodeJS.ErrnoException).code!);
  }
}

/** Every catalog of a domain in a folder, by language. */
export function findCatalogs(folder: string, domain: string): Place[] {
  try {
    const languages = readdirSync(systemPath(folder), "buffer").map(textOf).sort();
    return languages.map((language) => placeOf(folder, language, domain)).filter(({ po }) => isTaken(po));
  } catch (cause) {
    throw fileError("read", folder, cause);
  }
}

/** The bytes of a catalog. A pipe in its place would be waited for without end, so it is refused. */
export function readCatalogFile(path: string): Buffer {
  try {
    const stats = statOf(path);
    if (!stats.isFile()) throw new Error("it is not a regular file");
    if (stats.size > MAX_FILE_SIZE) throw new Error("it is over 256 MiB");
    return readFileSync(systemPath(path));
  } catch (cause) {
    throw fileError("read", path, cause);
  }
}
