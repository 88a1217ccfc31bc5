import { expectString, LocaleError, memoize, quote } from "@loc/core";
import type { Catalog } from "../catalog/catalog.ts";
import { readMo } from "../catalog/mo/read-mo.ts";
import { readCatalog } from "../catalog/read-catalog.ts";
import { absolutePath, readFile, warnOnce } from "../host.ts";
import { folderOf } from "./languages.ts";

const DEFAULT_DOMAIN = "messages";
const SYSTEM_FOLDER = "/usr/share/locale";

const boundFolders = new Map<string, string>();
const addedCatalogs = new Map<string, Map<string, Catalog>>();

/** The domain of `gettext`. */
export let currentDomain = DEFAULT_DOMAIN;

/** Grows whenever `findCatalogs` may give another answer. */
export let domainsVersion = 0;

function expectDomain(domain: string): void {
  expectString(domain, "the domain");
  if (!domain) throw new LocaleError("EINVAL", 'Pass the name of a domain, such as your program\'s, not "".');
}

/** Sets or asks the domain that `gettext` uses. `""` restores the first one, `messages`. */
export function textdomain(domain?: string | null): string {
  if (domain == null) return currentDomain;
  expectString(domain, "the domain");
  return (currentDomain = domain || DEFAULT_DOMAIN);
}

/**
 * Sets or asks the folder of a domain's catalogs, which are `FOLDER/LANGUAGE/LC_MESSAGES/DOMAIN.mo`.
 *
 * @returns The folder now in force, as an absolute path. At first it is `/usr/share/locale`.
 * @example bindtextdomain("shop", new URL("locale", import.meta.url))
 */
export function bindtextdomain(domain: string, folder?: string | URL | null): string {
  expectDomain(domain);
  const bound = boundFolders.get(domain) ?? SYSTEM_FOLDER;
  if (folder == null) return bound;
  if (!(folder instanceof URL)) expectString(folder, "the folder");
  const path = absolutePath(folder);
  if (path !== bound) domainsVersion++;
  boundFolders.set(domain, path);
  return path;
}

/**
 * Gives a domain a catalog without the file system. It replaces one added earlier for that language, and is asked
 * before the one on disk. A damaged catalog throws with the place, and changes nothing.
 *
 * @param language As a catalog's folder is named (`de`, `pt_BR`, `sr@latin`), or a BCP 47 tag.
 * @param catalog The contents of a `.mo` or a `.po` file.
 */
export function addCatalog(
  domain: string,
  language: string,
  catalog: Uint8Array | ArrayBuffer | string,
): void {
  expectDomain(domain);
  expectString(language, "the language");
  const folder = folderOf(language);
  if (!folder)
    throw new LocaleError("EINVAL", `Pass a language such as de or pt_BR, not ${quote(language)}.`);
  const read = readCatalog(catalog, `catalog ${folder}/${domain}`);
  addedCatalogs.set(domain, (addedCatalogs.get(domain) ?? new Map()).set(folder, read));
  domainsVersion++;
}

/** The catalog at a path. A damaged one is remembered as `null`, and a missing one not at all. */
const loadCatalog = /* @__PURE__ */ memoize((path): Catalog | null | undefined => {
  try {
    const bytes = readFile(path);
    return bytes && readMo(bytes, path, warnOnce);
  } catch (error) {
    warnOnce(error);
    return null;
  }
}, 1024);

/** A domain's catalogs for some language folders, in their order. */
export function findCatalogs(domain: string, category: string, folders: readonly string[]): Catalog[] {
  const added = category === "LC_MESSAGES" ? addedCatalogs.get(domain) : undefined;
  const root = boundFolders.get(domain) ?? SYSTEM_FOLDER;
  const isFileName = /^[^/\\]{1,255}$/.test(domain);
  return folders
    .flatMap((folder) => [
      added?.get(folder),
      isFileName && loadCatalog(`${root}/${folder}/${category}/${domain}.mo`),
    ])
    .filter((catalog) => !!catalog);
}
