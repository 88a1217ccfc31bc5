import { LocaleError } from "../error.ts";
import { LOCALES } from "../generated/names.ts";
import { memoize } from "../memoize.ts";
import type { BundledLocale } from "../model/bundled-locale.ts";
import { type Category, providers } from "../model/category.ts";
import type { CategoryEntry, LocaleSource, SourceLocale } from "../model/source.ts";
import { CODESETS, folderName, joinName, type NameParts, splitName } from "../names/name-parts.ts";

/** For each error that asks for a locale's module, that locale. */
export const unloadedLocales = /* @__PURE__ */ new WeakMap<object, BundledLocale>();

function readBundled(locale: BundledLocale, category: Category): CategoryEntry | undefined {
  for (const provider of providers.get(category.name) ?? []) {
    const values = provider(locale);
    if (values) return { values };
  }
  if (!category.localeModules) return undefined;
  const module = `${category.localeModules}/${joinName({ ...locale, codeset: "" })}`;
  const error = new LocaleError(
    "ENOENT",
    `${category.name} of ${locale.name} is not loaded. Add: import "${module}"; or await loadLocale().`,
  );
  unloadedLocales.set(error, locale);
  throw error;
}

const ENTRY = /^([a-z*]*)(@[a-z]+|)(\.?)(.*)/;

/**
 * Unpacks one language's locales, by folder name. `LOCALES` has runs such as `;de at. 1 @euro2`: a language, and then
 * an entry for each slot. An entry has a territory unless that is the one before's (`*` if it is
 * spelled as the language is), any modifier, a `.` if the name
 * spells the codeset, and the codeset's number unless that is 0.
 */
function unpackLanguage(language: string): Map<string, SourceLocale> | undefined {
  if (language.includes(" ")) return undefined;
  const locales = new Map<string, SourceLocale>();
  for (let start = 0; (start = LOCALES.indexOf(`;${language} `, start) + 1);) {
    const firstSlot = LOCALES.slice(0, start).split(" ").length - 1;
    const entries = LOCALES.slice(start + language.length + 1, LOCALES.indexOf(";", start)).split(" ");
    let territory = "";
    entries.forEach((entry, i) => {
      const fields = ENTRY.exec(entry)!;
      const codeset = CODESETS[Number(fields[4])]![0]!;
      const parts = {
        language,
        territory: (territory = fields[1]!.replace("*", language).toUpperCase() || territory),
        codeset: fields[3] && codeset,
        modifier: fields[2]!.slice(1),
      } as NameParts;
      const locale = { ...parts, name: joinName(parts), codeset, slot: firstSlot + i };
      locales.set(folderName(locale.name), {
        name: locale.name,
        codeset,
        read: (category) => readBundled(locale, category),
      });
    });
  }
  return locales.size ? locales : undefined;
}

const localesOf = /* @__PURE__ */ memoize(unpackLanguage, 1024);

/** The supported locales of glibc 2.36. Core knows their names, and each category package brings its own data. */
export const bundledSource: LocaleSource = {
  name: "bundled",
  standsForBundled: true,
  names: () =>
    LOCALES.match(/(?<=;)\w+/g)!.flatMap((language) =>
      Array.from(localesOf(language)!.values(), ({ name }) => name),
    ),
  find: (name) => localesOf(splitName(name)?.language ?? "")?.get(name),
};
