import {
  bundledSource,
  type Category,
  type CategoryEntry,
  folderName,
  LocaleError,
  type LocaleSource,
  type SourceLocale,
} from "@loc/core";
import { packageOf, STANDARD_CATEGORIES } from "./data/packages.ts";
import { findReader } from "./data/provide.ts";
import { NAME_CHANGES } from "./generated/names.ts";

function readCategory(release: string, locale: SourceLocale, category: Category): CategoryEntry {
  const read = findReader(release, category.name);
  if (!read) {
    const module = `@loc/releases/data/${release}-${packageOf(category.name)}`;
    throw new LocaleError(
      "ENOENT",
      `${category.name} of glibc ${release} is not loaded. Add: import "${module}";`,
    );
  }
  try {
    return { values: read(locale, category) };
  } catch (cause) {
    // The module that is missing may be another locale's.
    if (!(cause instanceof LocaleError) || cause.code !== "ENOENT") throw cause;
    const message = `${locale.name} of glibc ${release} builds on 2.36's data, but ${cause.message}`;
    throw new LocaleError("ENOENT", message, { cause });
  }
}

/** The locales of a known release. */
export function createReleaseSource(release: string): LocaleSource {
  const source = { ...bundledSource, name: `glibc ${release}` };
  const changes = NAME_CHANGES[release];
  if (!changes) return source;
  const { added, removed } = changes;
  const newcomers = new Map(
    added.map(([name, codeset]): [string, SourceLocale] => [
      folderName(name),
      { name, codeset, read: () => undefined },
    ]),
  );
  return {
    ...source,
    names: () =>
      [...bundledSource.names(), ...added.map(([name]) => name)].filter((name) => !removed.includes(name)),
    find(name) {
      const locale = newcomers.get(name) ?? bundledSource.find(name);
      if (!locale || removed.includes(locale.name)) return undefined;
      return {
        ...locale,
        // A plugin's category is no part of glibc, and keeps what it has for the bundled locale.
        read: (category) =>
          STANDARD_CATEGORIES.includes(category.name)
            ? readCategory(release, locale, category)
            : locale.read(category),
      };
    },
  };
}
