import { normalizeCodeset } from "../names/name-parts.ts";
import { bundledSource } from "./bundled-source.ts";
import type { Category } from "./category.ts";

/** A category of one locale: its values, or the name of the locale that has them. */
export type CategoryEntry = { readonly values: object } | { readonly copy: string };

/** A locale that a source has. */
export interface SourceLocale {
  /** Its name in the source, such as `de_DE.UTF-8`. */
  readonly name: string;
  /** As `nl_langinfo(CODESET)` gives it. */
  readonly codeset: string;
  /**
   * Called at a category's first use; `undefined` leaves the category to the next source. Return the same `values`
   * object each time, since what categories derive from it is cached by identity.
   */
  read(category: Category): CategoryEntry | undefined;
}

/** A place where locales come from. */
export interface LocaleSource {
  /** Tells it from other sources, as in `bundled`. */
  readonly name: string;
  /** The names that `availableLocales` lists. */
  names(): Iterable<string>;
  /**
   * Looks one spelling up, as in a folder. Core asks for each of `nameVariants`, so `de_DE.utf8` finds every
   * spelling of that locale. The name is always safe as a file name.
   */
  find(name: string): SourceLocale | undefined;
}

/** The locales of `defineLocale`, by folder name. */
export const privateLocales = new Map<string, SourceLocale>();

const privateSource: LocaleSource = {
  name: "private",
  names: () => Array.from(privateLocales.values(), (locale) => locale.name),
  find: (name) => privateLocales.get(name),
};

let added: readonly LocaleSource[] = [];
let utf8Names: readonly string[] | undefined;

/** Counts changes to the sources. What was worked out from a name is stale once this has grown. */
export let sourcesVersion = 0;

/** Notes that names may now mean something else. */
export function sourcesChanged(): void {
  sourcesVersion++;
  utf8Names = undefined;
}

/** The sources, in the order in which they are asked. */
export function localeSources(): LocaleSource[] {
  return [privateSource, ...added, bundledSource];
}

/**
 * Adds a source behind the private locales and ahead of all others, in place of one with the same name.
 * A `Locale` that exists already keeps its data.
 *
 * @returns A function that removes the source.
 */
export function registerSource(source: LocaleSource): () => void {
  added = [source, ...added.filter((other) => other.name !== source.name)];
  sourcesChanged();
  return () => {
    added = added.filter((other) => other !== source);
    sourcesChanged();
  };
}

/** The name of every locale, sorted, with `C` and `POSIX`: what `locale -a` is to glibc. */
export function availableLocales(): string[] {
  // Sources may spell one name differently. The last is the bundled source, whose spelling stays.
  const names = localeSources().flatMap((source) => [...source.names()]);
  const byFolder = new Map(names.map((name) => [name.replace(/(?<=\.)[^@]+/, normalizeCodeset), name]));
  return [...byFolder.set("C", "C").set("POSIX", "POSIX").values()].sort();
}

/** The locales that a language tag can mean: all but those known to have a legacy codeset, bundled ones first. */
export function utf8Locales(): readonly string[] {
  return (utf8Names ??= localeSources()
    .reverse()
    .flatMap((source) => [...source.names()])
    .filter(
      (name) =>
        /\.utf-?8/i.test(name) ||
        (!name.includes(".") && (bundledSource.find(name)?.codeset ?? "UTF-8") === "UTF-8"),
    ));
}
