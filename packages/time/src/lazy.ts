import { lazyLoader, type LocaleLike } from "@loc/core";
import { time } from "./category.ts";
import { importLocale } from "./generated/lazy/import-locale.ts";

export * from "./bare.ts";

/**
 * Imports the `LC_TIME` of one locale, by default the current one. It takes whatever `newlocale` takes.
 *
 * @example await loadLocale("de-AT");
 */
export const loadLocale: (
  locale?: LocaleLike | Readonly<Record<string, string | undefined>>,
) => Promise<void> = /* @__PURE__ */ lazyLoader(time, importLocale);
