import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import {
  bundledSource,
  folderName,
  type LocaleSource,
  MAX_FILE_SIZE,
  memoize,
  readDefinition,
  type SourceLocale,
} from "@loc/core";
import { compileLocale } from "@loc/localedef";
import "@loc/localedef/charmaps";

/** glibc's sources that are parts of locales. */
const PARTS = /^(\.|i18n|iso14651|cns11643|translit_|POSIX$)/;
const CODESET_PART = /\.([^@]*)/;

function isSource(path: string): boolean {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile() || stats.size > MAX_FILE_SIZE) return false;
  // Without its NULs, UTF-16 reads as ASCII does.
  return /^\s*END\s+LC_/m.test(readFileSync(path, "latin1").replaceAll("\0", ""));
}

/** The codeset in which glibc compiles a name. One of the user's own is UTF-8, unless it spells another. */
function codesetOf(name: string): string {
  const spelled = CODESET_PART.exec(name)?.[1] ?? "UTF-8";
  return bundledSource.find(folderName(name))?.codeset ?? (/^utf-?8$/i.test(spelled) ? "UTF-8" : spelled);
}

/** The name of a source's locale, which spells UTF-8 where glibc's does. */
function nameOf(file: string): string {
  const spelled = file.replace(/(?=@|$)/, ".UTF-8");
  return bundledSource.find(folderName(spelled)) ? spelled : file;
}

/** Compiles each category at its first use, so that a comparison of one waits for no other. */
function sourceLocale(name: string, file: string, folder: string): SourceLocale {
  const codeset = codesetOf(name);
  return {
    name,
    codeset,
    read(category) {
      const options = { file, paths: [folder], onlyPaths: true, codeset, categories: [category.name] };
      const definition = compileLocale(readFileSync(file), options);
      return definition.categories[category.name] && readDefinition(name, definition, file).read(category);
    },
  };
}

/** The locales of a folder of sources. A file such as `de_DE` is listed as `de_DE.UTF-8`, and serves any codeset. */
export function sourceFolder(folder: string): LocaleSource {
  const files = readdirSync(folder).filter((file) => !PARTS.test(file) && isSource(join(folder, file)));
  return {
    name: "sources",
    names: () => files.map(nameOf),
    find: memoize((name) => {
      const file = [name, name.replace(CODESET_PART, "")].find((candidate) => files.includes(candidate));
      return file === undefined ? undefined : sourceLocale(name, join(folder, file), folder);
    }),
  };
}
