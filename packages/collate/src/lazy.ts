import { lazyLoader, type LocaleLike } from "@loc/core";
import { collate } from "./category.ts";
import { importLocale } from "./generated/lazy/import-locale.ts";

export * from "./bare.ts";

/**
 * Imports the `LC_COLLATE` of one locale, by default the current one. It takes whatever `newlocale` takes.
 *
 * @example await loadLocale("de-AT");
 */
export const loadLocale: (
  locale?: LocaleLike | Readonly<Record<string, string | undefined>>,
) => Promise<void> = /* @__PURE__ */ lazyLoader(collate, importLocale);
