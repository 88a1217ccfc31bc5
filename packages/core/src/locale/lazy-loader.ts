import type { BundledLocale } from "../model/bundled-locale.ts";
import type { Category } from "../model/category.ts";
import type { LocaleLike } from "../model/locale.ts";
import { unloadedLocales } from "../sources/bundled-source.ts";
import { currentLocale } from "./current-locale.ts";
import type { Environment } from "./environment.ts";
import { newlocale } from "./newlocale.ts";

/**
 * Makes the `loadLocale` of a category with `localeModules`. That takes whatever `newlocale` takes, by default the
 * current locale, and calls `load` for each bundled locale that the data needs and that nobody has provided.
 */
export function lazyLoader<Data extends object>(
  category: Category<Data>,
  load: (locale: BundledLocale) => Promise<unknown>,
): (locale?: LocaleLike | Environment) => Promise<void> {
  return async (spec) => {
    const locale = newlocale((spec ?? currentLocale()) as string | Environment);
    const asked = new Set<number>();
    while (true) {
      try {
        category.data(locale);
        return;
      } catch (error) {
        // A source whose data builds on the bundled data may have put the error in its own words.
        const missing = unloadedLocales.get(((error as Error | undefined)?.cause ?? error) as object);
        if (!missing || asked.has(missing.slot)) throw error;
        asked.add(missing.slot);
        await load(missing);
      }
    }
  };
}
