import { memoizeWeakly } from "../memoize.ts";
import type { LocaleSource, SourceLocale, Sources } from "../model/source.ts";
import { folderName, namesUtf8 } from "../names/name-parts.ts";
import { bundledSource } from "./bundled-source.ts";

const privateLocales = new Map<string, SourceLocale>();

/** The locales of `defineLocale`. */
export const privateSource: LocaleSource = {
  name: "private",
  names: () => Array.from(privateLocales.values(), (locale) => locale.name),
  find: (name) => privateLocales.get(name),
};

/** The latest first. One source may stand here twice, and each registration is undone by itself. */
let registrations: readonly { readonly source: LocaleSource }[] = [];

/** What names mean now. */
export let currentSources: Sources = [privateSource, bundledSource];

/** The bundled source, or the one that stands for it. */
export const baseOf = (sources: Sources): LocaleSource =>
  sources.find((source) => source.standsForBundled) ?? bundledSource;

function renewSources(kept: typeof registrations): void {
  registrations = kept;
  const added = kept.map(({ source }) => source);
  currentSources = [privateSource, ...added.filter((source) => !source.standsForBundled), baseOf(added)];
}

/** Adds or replaces a private locale. */
export function setPrivateLocale(locale: SourceLocale): void {
  privateLocales.set(folderName(locale.name), locale);
  renewSources(registrations);
}

/**
 * Adds a source behind the private locales and ahead of all others, in place of one with the same name. One that
 * `standsForBundled` goes last instead, and hides earlier ones of its kind. A `Locale` that exists keeps its data.
 *
 * @returns A function that removes the source.
 */
export function registerSource(source: LocaleSource): () => void {
  const added = { source };
  renewSources([
    added,
    ...registrations.filter((other) => source.standsForBundled || other.source.name !== source.name),
  ]);
  return () => renewSources(registrations.filter((other) => other !== added));
}

const namesIn = (sources: Sources): string[] => sources.flatMap((source) => [...source.names()]);

/** The name of every locale, sorted, with `C` and `POSIX`: what `locale -a` is to glibc. */
export function availableLocales(): string[] {
  // Sources may spell one name differently. The last is the bundled source, whose spelling stays.
  const byFolder = new Map(namesIn(currentSources).map((name) => [folderName(name), name]));
  return [...byFolder.set("C", "C").set("POSIX", "POSIX").values()].sort();
}

function mayBeUtf8(name: string, base: LocaleSource): boolean {
  if (name.includes(".")) return namesUtf8(name);
  return (base.find(name)?.codeset ?? "UTF-8") === "UTF-8";
}

/** The locales that a language tag can mean: all but those known to have a legacy codeset, bundled ones first. */
export const utf8Locales: (sources: Sources) => readonly string[] = /* @__PURE__ */ memoizeWeakly(
  (sources: Sources) => namesIn([...sources].reverse()).filter((name) => mayBeUtf8(name, baseOf(sources))),
);
