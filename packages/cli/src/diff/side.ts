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
import { glibcOrder, glibcReleases, glibcSource, type System } from "@loc/releases";
import { libraryPath } from "../file-names.ts";
import { messageOf } from "../report.ts";
import { listNames } from "./describe.ts";

/** Locales whose data is at hand. */
interface Tables {
  readonly label: string;
  /** The locales, but for C and POSIX. */
  readonly names: readonly string[];
  /** Whether there is a locale of just that name, rather than one that the name falls back to. */
  has(name: string): boolean;
  /** What a name means there. It throws if the side lacks the locale, or one of these categories of it. */
  locale(name: string, categories: readonly CategoryName[]): Locale;
}

/** A bundled release, or a server's files. */
export type TableSide =
  | (Tables & { readonly kind: "release"; readonly system: System })
  | (Tables & { readonly kind: "compiled" })
  | (Tables & { readonly kind: "sources" });

/** One side of a comparison. Of a `system`, loc knows only what glibc's history says. */
export type Side = TableSide | { readonly kind: "system"; readonly label: string; readonly system: System };

const STANDARD_CATEGORIES = categoryNames().slice(0, 12);

/** Runs a look-up, and names the side in its error. */
function inSide(label: string, find: () => Locale): Locale {
  try {
    return find();
  } catch (cause) {
    throw new Error(`In ${label}: ${messageOf(cause)}`, { cause });
  }
}

function releaseSide(release: string): Side {
  const source = glibcSource(release);
  return {
    kind: "release",
    system: release,
    label: source.name,
    names: [...source.names()],
    has: (name) => source.find(folderName(name)) !== undefined,
    locale: (name) => inSide(source.name, () => newlocaleFrom([source], name)),
  };
}

/** The locales of any bundled release. */
export const namesOfAllReleases = (): string[] =>
  glibcReleases().flatMap((release) => [...glibcSource(release).names()]);

/** Throws for a name that no bundled release has, which is most likely a slip. */
export function expectGlibcName(name: string): void {
  newlocaleFrom(glibcReleases().map(glibcSource), name);
}

/** Whether a text names a system. It throws for a release of a distribution that loc does not know. */
export function isSystem(text: string): boolean {
  try {
    glibcOrder(text, "C");
    return true;
  } catch (error) {
    if (error instanceof LocaleError && error.code === "EINVAL") return false;
    throw error;
  }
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
function localeInFiles(source: LocaleSource, name: string, categories: readonly CategoryName[]): Locale {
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
}

function tablesOf(label: string, source: LocaleSource): Tables {
  return {
    label,
    names: [...source.names()],
    has: (name) => source.find(name) !== undefined,
    locale: (name, categories) => inSide(label, () => localeInFiles(source, name, categories)),
  };
}

/** Opens a folder or archive of compiled locales, or a folder of sources. It gives `undefined` if there are none. */
async function openFiles(given: string, path: string): Promise<Side | undefined> {
  // A server's locale may have any codeset.
  const [{ systemSource }] = await Promise.all([import("@loc/system"), import("@loc/ctype/codesets")]);
  const compiled = tablesOf(given, systemSource({ paths: [path] }));
  if (compiled.names.length) return { ...compiled, kind: "compiled" };

  if (!statSync(path).isDirectory()) return undefined;
  if (STANDARD_CATEGORIES.some((category) => existsSync(join(path, category))))
    throw new Error(`${given} is one compiled locale. Name the folder that holds it.`);
  const folder = existsSync(join(path, "locales")) ? join(path, "locales") : path;
  const sources = tablesOf(given, (await import("./source-folder.ts")).sourceFolder(folder));
  return sources.names.length ? { ...sources, kind: "sources" } : undefined;
}

/** Opens a bundled release, or else a place that holds locales, or else a system. */
export async function openSide(given: string): Promise<Side> {
  if (given === "latest" || glibcReleases().includes(given)) return releaseSide(given);
  const path = libraryPath(given);
  const files = existsSync(path) ? await openFiles(given, path) : undefined;
  if (files) return files;
  if (isSystem(given))
    return { kind: "system", system: given, label: /^\d/.test(given) ? `glibc ${given}` : given };
  throw new Error(
    existsSync(path)
      ? `${given} holds no locales. Name a locale-archive, or a folder of compiled locales or of sources.`
      : `${given} is no file or folder. Name one, or a version of glibc such as 2.35, a distribution such as ubuntu:22.04, or musl.`,
  );
}
