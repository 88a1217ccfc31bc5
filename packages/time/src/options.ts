import { type Locale, LocaleError, quote } from "@loc/core";

/** Throws if a locale or a zone was passed in place of the options, where it would go unheeded. */
export function expectOptions(options: object | undefined): void {
  if (options !== undefined && (typeof options !== "object" || (options as Partial<Locale> | null)?.nameOf))
    throw new LocaleError("EINVAL", `Pass options like { locale: "de_DE.UTF-8" }, not ${quote(options)}.`);
}
