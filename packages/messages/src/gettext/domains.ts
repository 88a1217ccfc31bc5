import { expectString, LocaleError, quote } from "@loc/core";
import type { Catalog } from "../catalog/catalog.ts";
import { readCatalog } from "../catalog/read-catalog.ts";
import { absolutePath, isMissingFolder, listFolder, warnIfNoFiles, warnOfFile } from "../host.ts";
import { catalogOnDisk, forgetFiles } from "./disk.ts";
import { addedName, crossesScripts, folderOf, searchOrder } from "./languages.ts";

const DEFAULT_DOMAIN = "messages";
const SYSTEM_FOLDER = "/usr/share/locale";
/** A domain may come from a request, so any other finds no file. */
const FILE_NAME = /^[^/\\]{1,255}$/;

/** An added catalog, with its language as it was given and the folder of glibc's that it stands for. */
interface Added {
  readonly language: string;
  readonly folder: string;
  readonly catalog: Catalog;
}

const boundFolders = new Map<string, string>();
const addedCatalogs = new Map<string, Map<string, Added>>();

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
 * Sets or asks the folder of a domain's catalogs, which are `FOLDER/LANGUAGE/LC_MESSAGES/DOMAIN.mo`, or `.po`
 * where there is no `.mo`. A folder that does not exist gives a warning at the first look-up.
 *
 * @param folder A path, or a `file:` URL.
 * @returns The folder now in force, as an absolute path. At first it is `/usr/share/locale`.
 * @example bindtextdomain("shop", new URL("locale", import.meta.url))
 */
export function bindtextdomain(domain: string, folder?: string | { readonly href: string } | null): string {
  expectDomain(domain);
  const bound = boundFolders.get(domain) ?? SYSTEM_FOLDER;
  if (folder == null) return bound;
  if (typeof folder !== "object" || typeof folder.href !== "string") expectString(folder, "the folder");
  const path = absolutePath(folder);
  warnIfNoFiles(path);
  if (path !== boundFolders.get(domain)) domainsVersion++;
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
  const name = addedName(language, folder);
  const added = { language, folder, catalog: readCatalog(catalog, `catalog ${name}/${domain}`) };
  addedCatalogs.set(domain, (addedCatalogs.get(domain) ?? new Map()).set(name, added));
  domainsVersion++;
}

/** Forgets the files that were read, so that edits show at the next look-up, in every translator. Added catalogs stay. */
export function reloadCatalogs(): void {
  forgetFiles();
  domainsVersion++;
}

function warnIfMissing(folder: string, domain: string): void {
  if (!isMissingFolder(folder)) return;
  const problem = `Cannot read the catalogs of ${quote(domain)}: there is no folder ${folder}.`;
  warnOfFile(new LocaleError("ENOENT", problem, { file: folder }));
}

/**
 * A domain's catalogs for some languages, in the order to ask them: those that glibc would find, and then those whose
 * names mean one of the languages in another spelling.
 */
export function findCatalogs(domain: string, category: string, languages: readonly string[]): Catalog[] {
  if (!languages.length) return [];
  const all = category === "LC_MESSAGES" ? [...(addedCatalogs.get(domain) ?? [])] : [];
  // sr-Cyrl stands for the folder sr_RS, in which sr_RS@latin would look too.
  const fits = ({ language, folder }: Added): boolean =>
    language === folder || languages.some((name) => !crossesScripts(language, name));
  const added = new Map(all.filter(([, entry]) => fits(entry)));
  const bound = boundFolders.get(domain);
  const root = bound ?? SYSTEM_FOLDER;
  const listed = FILE_NAME.test(domain) ? listFolder(root) : [];
  if (bound && !listed) warnIfMissing(bound, domain);
  // A folder that cannot be listed may still be entered, and if not, that gives the warning. But a program that
  // brings its own catalogs needs no leave to read the system's.
  const mayHave = (name: string): boolean => listed?.includes(name) ?? (!!bound || !all.length);
  const named = (name: string): (Catalog | undefined)[] => [
    added.get(name)?.catalog,
    ...Array.from(added.values(), ({ folder, catalog }) => (folder === name ? catalog : undefined)),
    mayHave(name) ? catalogOnDisk(root, `${name}/${category}/${domain}`) : undefined,
  ];
  // Files such as shop.pot are left out, since core would look for them among the English names of languages.
  const offered = [...added.keys(), ...(listed ?? []).filter((name) => !/\.[a-z]+$/.test(name))];
  return [...new Set(searchOrder(languages, offered).flatMap(named))].filter((catalog) => !!catalog);
}
