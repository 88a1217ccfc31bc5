import {
  expectOptions,
  expectString,
  LocaleError,
  type LocaleSource,
  quote,
  registerSource,
  warnOnce,
} from "@loc/core";
import { createSystemSource } from "./system-source.ts";

/** Where {@link useSystemLocales} looks. */
export interface SystemOptions {
  /**
   * All the places to search, in order: folders of locales, or archive files. One that does not exist is skipped.
   * By default the folders of `LOCPATH`, then `/usr/lib/locale` with its `locale-archive`.
   */
  readonly paths?: readonly string[];
}

const HOST_FOLDER = "/usr/lib/locale";

function checkOptions(options: SystemOptions): void {
  expectOptions(options);
  if (!Array.isArray(options.paths ?? [])) {
    throw new LocaleError(
      "EINVAL",
      `Pass the paths as a list such as ["${HOST_FOLDER}"], not ${quote(options.paths)}.`,
    );
  }
  for (const path of options.paths ?? []) expectString(path, "each of the paths");
}

/**
 * The source behind {@link useSystemLocales}, without registering it. With core's `newlocaleFrom` it gives the
 * locales of several machines side by side.
 */
export function systemSource(options: SystemOptions = {}): LocaleSource {
  checkOptions(options);
  const [path, fs] = [
    globalThis.process?.getBuiltinModule?.("node:path"),
    globalThis.process?.getBuiltinModule?.("node:fs"),
  ];
  if (!path || !fs) {
    warnOnce(
      "this runtime has no file system, so @loc/system finds no locales. For another glibc's, use @loc/releases.",
    );
    return createSystemSource([]);
  }
  const paths = options.paths ?? [...(process.env.LOCPATH ?? "").split(path.delimiter), HOST_FOLDER];
  return createSystemSource(paths.filter(Boolean).map((place) => path.resolve(place)));
}

/**
 * Puts the locales that glibc compiled on this host, and the definitions of `loc localedef`, ahead of the bundled
 * ones. Call it before `setlocale`. Files are read at first use. A second call replaces the first, and sees what was
 * installed since. Where there is no file system, as in a browser, it only warns, once.
 */
export function useSystemLocales(options: SystemOptions = {}): void {
  registerSource(systemSource(options));
}
