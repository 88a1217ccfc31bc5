import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import {
  bundledSource,
  type CategoryName,
  categoryNames,
  folderName,
  type Locale,
  LocaleError,
  localeOrigin,
  type LocaleSource,
  newlocaleFrom,
  quote,
} from "@loc/core";
import { glibcReleases, glibcSource } from "@loc/releases";
import { libraryPath } from "../file-names.ts";
import { listNames } from "./describe.ts";

/** One side of a comparison: a release of glibc, or a server's files. */
export interface Side {
  readonly label: string;
  /** Its locales, but for C and POSIX. */
  readonly names: readonly string[];
  /** Whether it has a locale of just that name, rather than one that the name falls back to. */
  has(name: string): boolean;
  /** What a name means there. It throws if the side lacks the locale, or one of these categories of it. */
  locale(name: string, categories: readonly CategoryName[]): Locale;
}

const STANDARD_CATEGORIES = categoryNames().slice(0, 12);

function releaseSide(release: string): Side {
  const source = glibcSource(release);
  return {
    label: source.name,
    names: [...source.names()],
    has: (name) => source.find(folderName(name)) !== undefined,
    locale: (name) => newlocaleFrom([source], name),
  };
}

/** A name as it resolves among a source's own locales. Core's hints would name bundled ones. */
function spellingIn(source: LocaleSource, name: string): string {
  try {
    return newlocaleFrom([source], name).name;
  } catch (cause) {
    if (!(cause instanceof LocaleError) || cause.code !== "ENOENT" || cause.file) throw cause;
    throw new Error(`Unknown locale ${quote(name)}. There are: ${listNames([...source.names()])}.`, {
      cause,
    });
  }
}

/** The bundled data stands behind the files only for plugins, and for what a definition copies by name. */
function filesSide(label: string, source: LocaleSource): Side {
  return {
    label,
    names: [...source.names()],
    has: (name) => source.find(name) !== undefined,
    locale(name, categories) {
      const locale = newlocaleFrom([source, bundledSource], spellingIn(source, name));
      const lacking = categories.filter(
        (category) =>
          STANDARD_CATEGORIES.includes(category) &&
          locale.name !== "C" &&
          localeOrigin(category, locale).source !== source.name,
      );
      if (!lacking.length) return locale;
      throw new Error(
        `${name} lacks ${lacking.join(", ")}. Copy its files with their links followed (cp -rL), or choose categories with --only.`,
      );
    },
  };
}

/** Opens a release, a folder or archive of compiled locales, or a folder of sources. */
export async function openSide(given: string): Promise<Side> {
  if (given === "latest" || glibcReleases().includes(given)) return releaseSide(given);
  const path = libraryPath(given);
  if (!existsSync(path)) {
    throw new Error(
      `${given} is no file or folder, and no release that loc has: ${glibcReleases().join(", ")} or latest. ` +
        "For another, copy /usr/lib/locale from a machine that has it.",
    );
  }
  // A server's locale may have any codeset.
  const [{ systemSource }] = await Promise.all([import("@loc/system"), import("@loc/ctype/codesets")]);
  const compiled = filesSide(given, systemSource({ paths: [path] }));
  if (compiled.names.length) return compiled;

  if (statSync(path).isDirectory()) {
    if (STANDARD_CATEGORIES.some((category) => existsSync(join(path, category))))
      throw new Error(`${given} is one compiled locale. Name the folder that holds it.`);
    const folder = existsSync(join(path, "locales")) ? join(path, "locales") : path;
    const sources = filesSide(given, (await import("./source-folder.ts")).sourceFolder(folder));
    if (sources.names.length) return sources;
  }
  throw new Error(
    `${given} holds no locales. Name a locale-archive, or a folder of compiled locales or of sources.`,
  );
}
