import { LocaleError, quote } from "../error.ts";
import { CODESETS } from "../generated/names.ts";
import { memoizeWeakly } from "../memoize.ts";
import { CATEGORY_NAME } from "../model/category-names.ts";
import { categories, type Category } from "../model/category.ts";
import type { KeywordValues } from "../model/keyword.ts";
import { completeKeywords } from "../model/keywords.ts";
import type { CategoryEntry, SourceLocale } from "../model/source.ts";

/** A private locale as plain JSON, which `compileLocale` makes. Every later release reads it. */
export interface LocaleDefinition {
  readonly format: "loc-locale";
  /** 2 only if a category has `rules`. */
  readonly version: 1 | 2;
  /** As `nl_langinfo(CODESET)` gives it. */
  readonly codeset: string;
  /** Says that no bundled locale has the codeset. Core knows no list of those, and takes the compiler's word. */
  readonly foreignCodeset?: true;
  /** Each category's keywords, its rules, or the locale to take it from. One that is left out has the C values. */
  readonly categories: Readonly<
    Record<
      string,
      { readonly values: KeywordValues } | { readonly copy: string } | { readonly rules: unknown }
    >
  >;
}

type Entry = CategoryEntry | { readonly rules: unknown };
type Fail = (problem: string) => never;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Copies an entry, so that later changes to the definition do not reach the locale. */
function readEntry(category: string, entry: unknown, version: number, fail: Fail): Entry {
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
    if (version > 1 && "rules" in entry) {
      try {
        return { rules: JSON.parse(JSON.stringify(entry.rules)) };
      } catch {
        fail(`the rules of ${category} are not plain JSON`);
      }
    }
  }
  return fail(`${category} needs either "values" or "copy"${version > 1 ? ', or "rules"' : ""}`);
}

/** Checks an entry against its category, and gives what reads it. Rules are built only then, since that is costly. */
function checkEntry(category: Category, entry: Entry, codeset: string, fail: Fail): () => CategoryEntry {
  if ("copy" in entry) return () => entry;
  let built: CategoryEntry | undefined;
  if ("rules" in entry) {
    if (!category.readRules) fail(`${category.name} cannot have "rules". Upgrade its package`);
    const build = category.readRules(entry.rules, { codeset, fail });
    return () => (built ??= { values: build() });
  }
  if (!category.keywords)
    fail(`${category.name} can only be a "copy"${category.readRules ? ' or "rules"' : ""}`);
  const values = completeKeywords(category, entry.values, fail);
  return () => ({ values });
}

/**
 * Checks a definition and makes a source's locale of it. A category whose package is not loaded yet is checked at
 * its first use. `file` is named in errors.
 */
export function readDefinition(name: string, definition: unknown, file?: string): SourceLocale {
  const heading = `Bad definition of the locale ${quote(name)}${file ? ` in ${file}` : ""}:`;
  function fail(problem: string): never {
    throw new LocaleError("EINVAL", `${heading} ${problem}.`, { file });
  }
  if (!isRecord(definition) || definition.format !== "loc-locale" || !Number.isInteger(definition.version)) {
    const advice = "Pass what compileLocale or `loc localedef` made, parsed as JSON.";
    throw new LocaleError("EINVAL", `${heading} it is no compiled locale.`, {
      file,
      reason: "no-definition",
      advice,
    });
  }
  const { version, codeset } = definition;
  if (version !== 1 && version !== 2) {
    fail(
      `it has format version ${quote(version)}, and this @loc/core reads versions 1 and 2. Upgrade @loc/core`,
    );
  }
  if (typeof codeset !== "string" || !(CODESETS.has(codeset) || definition.foreignCodeset === true))
    fail(`${quote(codeset)} is not a codeset such as UTF-8`);
  if (!isRecord(definition.categories)) fail(`it has no "categories"`);
  const entries = new Map(
    Object.entries(definition.categories).map(([key, entry]) => [key, readEntry(key, entry, version, fail)]),
  );

  const check = memoizeWeakly((category: Category) =>
    checkEntry(category, entries.get(category.name) ?? { copy: "C" }, codeset, fail),
  );
  categories.forEach((category) => check(category));
  return { name, codeset, read: (category) => check(category)() };
}
