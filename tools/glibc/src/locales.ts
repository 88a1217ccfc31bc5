import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { decode } from "./iconv.ts";
import { bytesAt, libc } from "./libc.ts";
import { GLIBC_ROOT } from "./releases.ts";

/** A line of glibc's `SUPPORTED` list. */
export interface SupportedLocale {
  readonly name: string;
  readonly codeset: string;
  /** Where `locales-all` installs its compiled files. */
  readonly folder: string;
}

const INSTALL = "Run this on Debian 12, after: apt-get install locales locales-all";
const LC_ALL = 6;
const CODESET = 14;

const setlocale = libc("const char *setlocale(int, const char *)");
const nlLanginfo = libc("void *nl_langinfo(int)");

/** The version of this machine's glibc, such as `2.36`. */
export const glibcVersion: () => string = libc("const char *gnu_get_libc_version()");

/** The locales of a release's `SUPPORTED` list, in its order. By default those of the glibc that runs. */
export function supportedLocales(root = GLIBC_ROOT): SupportedLocale[] {
  const list = join(root, "usr/share/i18n/SUPPORTED");
  if (!existsSync(list)) throw new Error(`${list} is missing. ${INSTALL}`);
  const folderOf = (name: string): string => join(root, "usr/lib/locale", name);
  const locales = readFileSync(list, "utf8")
    .trim()
    .split("\n")
    .map((line) => {
      const [name = "", codeset = ""] = line.split(" ");
      const folder = name.replace(/(?<=\.)[^@]+/, (spelled) => spelled.replaceAll("-", "").toLowerCase());
      return { name, codeset, folder: folderOf(folder) };
    });
  // Before glibc had a C.UTF-8, Debian shipped one of its own, outside the list.
  const debians = { name: "C.UTF-8", codeset: "UTF-8", folder: folderOf("C.UTF-8") };
  return locales.some(({ name }) => name === debians.name) ? locales : [debians, ...locales];
}

/** glibc's `setlocale(LC_ALL, name)`. */
export function trySetLocale(name: string): string | null {
  return setlocale(LC_ALL, name);
}

/** Makes a locale glibc's current one. */
export function selectLocale(name: string): void {
  if (!trySetLocale(name)) throw new Error(`glibc has no locale ${name}. ${INSTALL}`);
}

/** Makes C and then each supported locale glibc's current one, and yields its name. */
export function* eachLocale({ utf8Only = false } = {}): Generator<string> {
  for (const { name, codeset } of [{ name: "C", codeset: "ANSI_X3.4-1968" }, ...supportedLocales()]) {
    if (utf8Only && codeset !== "UTF-8") continue;
    selectLocale(name);
    yield name;
  }
  selectLocale("C");
}

/** The codeset of glibc's current locale. */
export function currentCodeset(): string {
  return langinfoBytes(CODESET).toString();
}

/** glibc's `nl_langinfo` for an item's number, as bytes. */
export function langinfoBytes(item: number): Buffer {
  return bytesAt(nlLanginfo(item));
}

/** glibc's `nl_langinfo` for an item's number, decoded from the current codeset. */
export function langinfo(item: number): string {
  return decode(langinfoBytes(item), currentCodeset());
}
