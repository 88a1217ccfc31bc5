import {
  type CategoryName,
  languageList,
  type Locale,
  nameVariants,
  newlocale,
  servingNames,
} from "@loc/core";

/** How many entries of `LANGUAGE` count. Each costs several looks at the disk, and may come from a request. */
const MOST_LANGUAGES = 100;

/** A name such as `zh_Hans` or `es_419`, with a script or a region that only BCP 47 has. */
const UNDERSCORED_TAG = /^[a-z]+_([a-z]{4}|\d{3})(_|$)/i;

const isC = (name: string): boolean => /^(C|POSIX)(\.|$)/.test(name);

/** Whether a BCP 47 tag names a script in which a locale's language is not written. */
export function crossesScripts(tag: string, name: string): boolean {
  const withScript = /^[a-z]+-[a-z]{4}\b/i.exec(tag);
  return !!withScript && !servingNames(name, withScript).length;
}

/** The POSIX name that a BCP 47 tag such as `pt-BR` stands for. */
function respell(name: string): string | undefined {
  if (!/^[a-z]{2,3}-[\w-]+$/i.test(name)) return undefined;
  try {
    const posix = newlocale(name).name;
    // The nearest locale is good enough for numbers, but its texts may be in another script: az_AZ for az-Cyrl.
    return crossesScripts(name, posix) ? undefined : posix;
  } catch {
    return undefined;
  }
}

/** The folders that may hold a language's catalogs, most specific first. None leads out of the bound folder. */
function foldersOf(language: string): string[] {
  const variants = [language, respell(language) ?? ""].flatMap(nameVariants);
  // glibc takes a name that does not begin with a language as it stands.
  return variants.length || !/^[\w@-]{1,255}$/.test(language) ? variants : [language];
}

/** The one folder name under which `addCatalog` files a language. It has no codeset, since the text is decoded. */
export function folderOf(language: string): string | undefined {
  if (isC(language)) return undefined;
  return foldersOf(respell(language) ?? language).find((folder) => !folder.includes("."));
}

/**
 * The name by which an added catalog replaces another: its folder's, unless it serves more than that. So `pt-BR` is
 * `pt_BR`, but `es-419` is not `es_MX`.
 */
export function addedName(language: string, folder: string): string {
  return respell(language) && !servingNames(language, [folder]).length ? language : folder;
}

/** The languages that a locale asks for, in order: those of `LANGUAGE`, or else its own. C ends the list. */
export function wantedLanguages(locale: Locale, category: CategoryName): string[] {
  const name = locale.nameOf(category);
  if (isC(name)) return [];
  const listed = languageList(locale).slice(0, MOST_LANGUAGES);
  if (!listed.length) return [name];
  const end = listed.findIndex((language) => language === "C" || language === "POSIX");
  return end < 0 ? listed : listed.slice(0, end);
}

/** The names to search for some languages: glibc's in its order, and then the offered ones that mean the same. */
export function searchOrder(languages: readonly string[], offered: readonly string[]): string[] {
  const others = languages.flatMap((language) => [
    ...servingNames(language, offered),
    // zh_Hans is no name of glibc's, and stands for what zh-Hans does.
    ...(UNDERSCORED_TAG.test(language) ? foldersOf(language.replaceAll("_", "-")) : []),
  ]);
  return [...new Set([...languages.flatMap(foldersOf), ...others])];
}
