import { LocaleError, quote } from "../error.ts";
import { memoize } from "../memoize.ts";
import { Locale, type LocaleLike, looksLikeLocale } from "../model/locale.ts";
import type { LocaleSource, Sources } from "../model/source.ts";
import { currentSources, privateSource } from "../sources/source-list.ts";
import { unknownLocale } from "../sources/unknown-locale.ts";
import { C_LOCALE, choicesOf, createLocale } from "./choices.ts";
import { chooseByName, chooseByVariables } from "./choose.ts";
import type { Environment } from "./environment.ts";

// An array or a Map has no variables, and must not pass for the C locale.
const isEnvironment = (spec: unknown): spec is Environment =>
  typeof spec === "object" && spec !== null && !looksLikeLocale(spec) && !(Symbol.iterator in spec);

function makeLocale(spec: string | Environment, sources: Sources, base = C_LOCALE): Locale {
  const open = { ...choicesOf(base), sources };
  const choices = typeof spec === "string" ? chooseByName(spec, open) : chooseByVariables(spec, open);
  if ("refused" in choices) throw unknownLocale(choices.refused, sources, choices.variable);
  return createLocale(choices);
}

let lastSources: Sources | undefined;
let localeNamed: (name: string) => Locale;

/** The `Locale` that a `locale` argument means. An unknown name throws `ENOENT`. */
export function toLocale(locale: LocaleLike): Locale {
  if (typeof locale === "string") {
    if (lastSources !== currentSources) {
      lastSources = currentSources;
      localeNamed = memoize((name) => makeLocale(name, currentSources), 1024);
    }
    // The environment can change, so "" is read each time.
    return locale ? localeNamed(locale) : makeLocale(locale, currentSources);
  }
  if (locale instanceof Locale) return locale;
  const advice =
    typeof locale === "object" && locale !== null
      ? " A Locale does not survive being copied, as to a worker: pass its name, locale.name."
      : "";
  throw new LocaleError("EINVAL", `Pass a Locale or a locale's name, not ${quote(locale)}.${advice}`);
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
  const isFresh = isEnvironment(spec) || (typeof spec === "string" && base);
  return isFresh ? makeLocale(spec, currentSources, open) : toLocale(spec as LocaleLike);
}

/** `newlocale` among the private locales and just these sources, whichever are registered. */
export function newlocaleFrom(sources: readonly LocaleSource[], spec: string | Environment): Locale {
  if (typeof spec === "string" || isEnvironment(spec)) return makeLocale(spec, [privateSource, ...sources]);
  throw new LocaleError("EINVAL", `Pass a locale's name or a record of variables, not ${quote(spec)}.`);
}
