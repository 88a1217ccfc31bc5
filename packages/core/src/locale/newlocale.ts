import { LocaleError, quote } from "../error.ts";
import { memoize } from "../memoize.ts";
import { unknownLocale } from "../names/unknown-locale.ts";
import { sourcesVersion } from "../registry/sources.ts";
import { chooseByName, chooseByVariables, type Refusal } from "./choose.ts";
import type { Environment } from "./environment.ts";
import { C_LOCALE, type Choices, choicesOf, createLocale, Locale, type LocaleLike } from "./locale.ts";

function localeOrThrow(choices: Choices | Refusal): Locale {
  if ("refused" in choices) throw unknownLocale(choices.refused, choices.variable);
  return createLocale(choices);
}

const fromName = (name: string, base = C_LOCALE): Locale =>
  localeOrThrow(chooseByName(name, choicesOf(base)));

let cachedFromName: (name: string) => Locale = fromName;
let cachedVersion = -1;

/** The `Locale` that a `locale` argument means. An unknown name throws `ENOENT`. */
export function toLocale(locale: LocaleLike): Locale {
  if (typeof locale === "string") {
    if (cachedVersion !== sourcesVersion)
      [cachedFromName, cachedVersion] = [memoize(fromName, 1024), sourcesVersion];
    // The environment can change, so "" is read each time.
    return locale ? cachedFromName(locale) : fromName(locale);
  }
  if (locale instanceof Locale) return locale;
  throw new LocaleError("EINVAL", `Pass a Locale or a locale's name, not ${quote(locale)}.`);
}

/**
 * Makes a `Locale` without changing the global one. An unknown name throws `ENOENT` and suggests the nearest.
 *
 * @param spec A name, or variables that are resolved as the environment is, `LANGUAGE` included.
 * @param base Supplies what the variables leave open. By default C.
 * @example newlocale({ LANG: "es_ES.UTF-8", LC_MONETARY: "en_US.UTF-8" })
 */
export function newlocale(spec: string | Environment, base?: Locale): Locale {
  const open = toLocale(base ?? C_LOCALE);
  if (typeof spec === "string" && base) return fromName(spec, open);
  // An array or a Map has no variables, and must not pass for the C locale.
  if (typeof spec !== "object" || spec === null || spec instanceof Locale || Symbol.iterator in spec) {
    return toLocale(spec as LocaleLike);
  }
  return localeOrThrow(chooseByVariables(spec, choicesOf(open)));
}
