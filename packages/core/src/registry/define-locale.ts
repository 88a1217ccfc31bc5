import { expectString, LocaleError, quote } from "../error.ts";
import { CODESETS } from "../generated/names.ts";
import { MAX_NAME_LENGTH } from "../limits.ts";
import { memoizeWeakly } from "../memoize.ts";
import { expandAlias, folderName, sameCodeset, splitName } from "../names/name-parts.ts";
import { resolveName } from "../names/resolve-name.ts";
import { unknownLocale } from "../names/unknown-locale.ts";
import { CATEGORY_NAME } from "./category-names.ts";
import { categories, type Category, type KeywordValues } from "./category.ts";
import { completeKeywords } from "./keywords.ts";
import { type CategoryEntry, privateLocales, type SourceLocale, sourcesChanged } from "./sources.ts";

/** A private locale as plain JSON, which `compileLocale` makes. Every later release reads it. */
export interface LocaleDefinition {
  readonly format: "loc-locale";
  readonly version: 1;
  /** As `nl_langinfo(CODESET)` gives it. */
  readonly codeset: string;
  /** Each category's keywords, or the locale to take it from. One that is left out has the C values. */
  readonly categories: Readonly<
    Record<string, { readonly values: KeywordValues } | { readonly copy: string }>
  >;
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function readEntry(category: string, entry: unknown, fail: (problem: string) => never): CategoryEntry {
  if (!CATEGORY_NAME.test(category)) fail(`${quote(category)} is not the name of a category`);
  if (isRecord(entry) && Object.keys(entry).length === 1) {
    if (typeof entry.copy === "string") return { copy: entry.copy };
    if (isRecord(entry.values)) {
      const copied = Object.entries(entry.values).map(([key, value]) => [
        key,
        Array.isArray(value) ? [...value] : value,
      ]);
      return { values: Object.fromEntries(copied) };
    }
  }
  return fail(`${category} needs either "values" or "copy"`);
}

/**
 * Checks a definition and makes a source's locale of it. A category whose package is not loaded yet is checked at
 * its first use. `file` is named in errors.
 */
export function readDefinition(name: string, definition: unknown, file?: string): SourceLocale {
  function fail(problem: string): never {
    throw new LocaleError(
      "EINVAL",
      `Bad definition of the locale ${quote(name)}${file ? ` in ${file}` : ""}: ${problem}.`,
      { file },
    );
  }
  if (!isRecord(definition) || definition.format !== "loc-locale" || !Number.isInteger(definition.version)) {
    fail("pass what compileLocale or `loc localedef` made, parsed as JSON");
  }
  if (definition.version !== 1) {
    fail(
      `it has format version ${quote(definition.version)}, and this @loc/core reads version 1. Upgrade @loc/core`,
    );
  }
  const { codeset } = definition;
  if (typeof codeset !== "string" || !CODESETS.includes(codeset))
    fail(`${quote(codeset)} is not a codeset such as UTF-8`);
  if (!isRecord(definition.categories)) fail(`it has no "categories"`);
  const entries = new Map(
    Object.entries(definition.categories).map(([key, entry]) => [key, readEntry(key, entry, fail)]),
  );

  const read = memoizeWeakly((category: Category): CategoryEntry => {
    const entry = entries.get(category.name) ?? { copy: "C" };
    if ("copy" in entry) return entry;
    if (!category.keywords) fail(`${category.name} can only be a "copy"`);
    return { values: completeKeywords(category, entry.values, fail) };
  });
  categories.forEach((category) => read(category));
  return { name, codeset, read };
}

/**
 * Adds a private locale, ahead of any other of that name. A `Locale` that exists already keeps its data.
 * A bad name or definition throws, and nothing changes.
 *
 * @example defineLocale("espana-castellano", compileLocale(source))
 */
export function defineLocale(name: string, definition: LocaleDefinition): void {
  expectString(name, "the locale's name");
  const parts = splitName(name);
  if (!parts || name === "C" || name === "POSIX" || expandAlias(name) !== name) {
    const rule = `Use up to ${MAX_NAME_LENGTH} characters, without "..", / \\ : ; or =, and not C, POSIX or an alias.`;
    throw new LocaleError("EINVAL", `${quote(name)} cannot be a private locale's name. ${rule}`);
  }
  const locale = readDefinition(name, definition);
  if (parts.codeset && !sameCodeset(parts.codeset, locale.codeset)) {
    throw new LocaleError(
      "EINVAL",
      `The definition of ${quote(name)} has the codeset ${locale.codeset}. Name it so.`,
    );
  }
  for (const [category, entry] of Object.entries(definition.categories)) {
    if ("copy" in entry && !resolveName(entry.copy))
      throw unknownLocale(entry.copy, `the ${category} copy of ${name}`);
  }
  privateLocales.set(folderName(parts), locale);
  sourcesChanged();
}
