import { currentLocale, expectString, LC_MESSAGES, LocaleError, localeOrigin, quote } from "@loc/core";
import { readFile, variable, warnIfNoFiles, warnOfFile } from "../host.ts";
import { catalogPaths } from "./nlspath.ts";
import { type FindMessage, readCat } from "./read-cat.ts";

/** Makes `catopen` go by the current locale's `LC_MESSAGES`, instead of by `LANG`. */
export const NL_CAT_LOCALE = "NL_CAT_LOCALE";
/** The set of the messages that come before any `$set` line. */
export const NL_SETD = 1;

/** An open X/Open catalog: C's `nl_catd`. */
export interface CatalogDescriptor {
  /** The file that `catopen` found. */
  readonly path: string;
}

/** What `catopen` gave out. A closed catalog has `null`. */
const opened = new WeakMap<CatalogDescriptor, FindMessage | null>();

function finderOf(catalog: CatalogDescriptor | null): FindMessage | null {
  const find = catalog === null ? null : opened.get(catalog);
  if (find !== undefined) return find;
  throw new LocaleError("EINVAL", `Pass what catopen gave as the catalog, not ${quote(catalog)}.`);
}

function codesetOf(localeName: string): string {
  try {
    return localeOrigin(LC_MESSAGES, localeName || "C").codeset;
  } catch {
    // LANG need not name a locale that exists.
    return "UTF-8";
  }
}

/**
 * Opens a catalog that `gencat` compiled: a path if `name` has a slash, and otherwise a name to find by `NLSPATH`.
 *
 * @returns `null` if there is none, or if it is damaged, which also gives a warning. `catgets` accepts that.
 * @example catopen("shop.cat", NL_CAT_LOCALE)
 */
export function catopen(name: string, flag: typeof NL_CAT_LOCALE | 0 = 0): CatalogDescriptor | null {
  expectString(name, "the catalog's name");
  if (flag !== 0 && flag !== NL_CAT_LOCALE) {
    throw new LocaleError("EINVAL", `Pass NL_CAT_LOCALE or 0 as the flag, not ${quote(flag)}.`);
  }
  const localeName = flag ? currentLocale().nameOf(LC_MESSAGES) : variable("LANG");
  for (const path of catalogPaths(name, localeName, variable("NLSPATH"))) {
    let bytes: Uint8Array | undefined;
    try {
      bytes = readFile(path, name);
      if (!bytes) continue;
      const catalog = Object.freeze({ path });
      opened.set(catalog, readCat(bytes, path, codesetOf(localeName)));
      return catalog;
    } catch (error) {
      warnOfFile(error);
      // As in glibc, the search passes over an unreadable file, and ends at a damaged one.
      if (bytes) break;
    }
  }
  warnIfNoFiles(name);
  return null;
}

/** A message by its set and its number. If the catalog lacks it, is closed or is `null`, the result is `fallback`. */
export function catgets(
  catalog: CatalogDescriptor | null,
  set: number,
  message: number,
  fallback: string,
): string {
  if (!Number.isInteger(set) || !Number.isInteger(message)) {
    throw new LocaleError(
      "EINVAL",
      `Pass integers as the set and the message, not ${quote(set)} and ${quote(message)}.`,
    );
  }
  expectString(fallback, "the fallback text");
  return finderOf(catalog)?.(set, message) ?? fallback;
}

/** Frees a catalog's memory. Gives 0, or -1 if it was not open. */
export function catclose(catalog: CatalogDescriptor | null): 0 | -1 {
  if (!finderOf(catalog)) return -1;
  opened.set(catalog!, null);
  return 0;
}
