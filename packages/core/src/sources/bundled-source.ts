import { LocaleError } from "../error.ts";
import { memoize } from "../memoize.ts";
import type { BundledLocale } from "../model/bundled-locale.ts";
import { type Category, providers } from "../model/category.ts";
import type { CategoryEntry, LocaleSource, SourceLocale } from "../model/source.ts";
import { folderName, joinName, splitName } from "../names/name-parts.ts";
import { supportedLocalesOf, supportedNames } from "../names/supported-locales.ts";

/** For each error that asks for a locale's module, that locale. */
export const unloadedLocales = /* @__PURE__ */ new WeakMap<object, BundledLocale>();

function readBundled(locale: BundledLocale, category: Category): CategoryEntry | undefined {
  for (const provider of providers.get(category.name) ?? []) {
    const values = provider(locale);
    if (values) return { values };
  }
  if (!category.localeModules) return undefined;
  const module = `${category.localeModules}/${joinName({ ...locale, codeset: "" })}`;
  const error = new LocaleError("ENOENT", `${category.name} of ${locale.name} is not loaded.`, {
    reason: "locale-not-loaded",
    advice: `Add: import "${module}"; or await loadLocale().`,
  });
  unloadedLocales.set(error, locale);
  throw error;
}

function toSourceLocale(locale: BundledLocale): SourceLocale {
  return { name: locale.name, codeset: locale.codeset, read: (category) => readBundled(locale, category) };
}

/** One language's locales, by folder name. */
const localesOf = /* @__PURE__ */ memoize((language) => {
  const locales = supportedLocalesOf(language);
  // What is `undefined` is not kept, so unknown languages push no known one out.
  if (locales.length === 0) return undefined;
  return new Map(locales.map((locale) => [folderName(locale.name), toSourceLocale(locale)]));
}, 1024);

/** The supported locales of glibc 2.36. Core knows their names, and each category package brings its own data. */
export const bundledSource: LocaleSource = {
  name: "bundled",
  standsForBundled: true,
  names: supportedNames,
  find(name) {
    const parts = splitName(name);
    return parts && localesOf(parts.language)?.get(name);
  },
};
