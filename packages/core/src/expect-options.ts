import { LocaleError, quote } from "./error.ts";
import { Locale } from "./locale/locale.ts";

/** Throws `EINVAL` if something else, such as a locale, was passed in place of options, where it would go unheeded. */
export function expectOptions(options: object | undefined): void {
  if (options === undefined) return;
  if (
    typeof options !== "object" ||
    options === null ||
    options instanceof Locale ||
    Array.isArray(options)
  ) {
    throw new LocaleError("EINVAL", `Pass options in a plain object, not ${quote(options)}.`);
  }
}
