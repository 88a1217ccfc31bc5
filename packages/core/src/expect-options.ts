import { LocaleError, quote } from "./error.ts";
import { looksLikeLocale } from "./model/locale.ts";

function refuse(options: unknown): never {
  throw new LocaleError("EINVAL", `Pass options in a plain object, not ${quote(options)}.`);
}

/** Throws `EINVAL` if something else, such as a locale, was passed in place of options, where it would go unheeded. */
export function expectOptions(options: object | undefined): void {
  if (options === undefined) return;
  // `length` tells a list. Hot paths come here, and `instanceof` is slow enough to show.
  if (typeof options !== "object" || options === null || looksLikeLocale(options) || "length" in options)
    refuse(options);
}
