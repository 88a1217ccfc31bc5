import type { BundledLocale } from "../names/supported-locales.ts";

export type { BundledLocale };

/** Gives a category's data for the bundled locales that it knows. */
export type DataProvider<Data> = (locale: BundledLocale) => Data | undefined;
