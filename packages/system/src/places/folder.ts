import { folderName, type SourceLocale } from "@loc/core";
import { fileOfCategory } from "../compiled/compiled-file.ts";
import { CATEGORIES, compiledLocale } from "../compiled-locale.ts";
import { kindOf, listFolder, withFile } from "../files.ts";
import { isDefinition, readDefinitionFile } from "./definition-file.ts";
import type { Place } from "./place.ts";

/** The name of the archive in a folder of locales. */
export const ARCHIVE = "locale-archive";

const JSON_SUFFIX = /\.json$/;

/** A folder with a file for each category, or for some. */
function readLocaleFolder(name: string, folder: string): SourceLocale | undefined {
  return compiledLocale(name, (category, use) => {
    const path = `${folder}/${fileOfCategory(category)}`;
    if (kindOf(path) !== "file") return undefined;
    return withFile(path, (file) => use({ file, label: path, offset: 0, length: file.size }));
  });
}

function readEntry(folder: string, entry: string): SourceLocale | undefined {
  const path = `${folder}/${entry}`;
  const kind = kindOf(path);
  if (kind === "folder") return readLocaleFolder(entry, path);
  // Any other file is none of our business: it may well be the locale's source.
  const isOurs = kind === "file" && (JSON_SUFFIX.test(entry) || isDefinition(path));
  return isOurs ? readDefinitionFile(entry.replace(JSON_SUFFIX, ""), path) : undefined;
}

/** Whether an entry looks like a locale. It reads none, so that one damaged locale does not spoil the list. */
function looksLikeLocale(path: string): boolean {
  try {
    const kind = kindOf(path);
    if (kind === "folder")
      return CATEGORIES.some((category) => kindOf(`${path}/${fileOfCategory(category)}`) === "file");
    return kind === "file" && isDefinition(path);
  } catch {
    // It is not ours to read, as lost+found is not.
    return false;
  }
}

/** A folder whose entries are glibc's compiled locales, or loc's definitions. */
export function openFolder(folder: string): Place {
  const entries = listFolder(folder)
    .filter((entry) => entry !== ARCHIVE && !entry.startsWith("."))
    .map((entry) => ({ entry, name: entry.replace(JSON_SUFFIX, "") }));
  const spellings = entries.map(({ name }) => folderName(name));
  let names: string[] | undefined;
  return {
    names: () =>
      (names ??= entries
        .filter(({ entry }) => looksLikeLocale(`${folder}/${entry}`))
        .map(({ name }) => name)),
    find(wanted) {
      const spelling = folderName(wanted);
      const matches = entries.filter((_, i) => spellings[i] === spelling);
      matches.sort((a, b) => Number(b.name === wanted) - Number(a.name === wanted));
      for (const { entry } of matches) {
        const locale = readEntry(folder, entry);
        if (locale) return locale;
      }
      return undefined;
    },
  };
}
