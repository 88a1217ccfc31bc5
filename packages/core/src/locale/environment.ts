import type { Sources } from "../model/source.ts";
import { closestLocale, tagOf } from "../names/closest-locale.ts";
import { utf8Locales } from "../sources/source-list.ts";

/** Locale variables by name, as `process.env` has them. */
export type Environment = Readonly<Record<string, string | undefined>>;

/** The process's variables. A browser has none. */
export function processEnvironment(): Environment {
  return globalThis.process?.env ?? {};
}

/** The user's languages on systems that do not put them in variables: browsers and Windows. */
function systemLanguages(): readonly string[] {
  const { process } = globalThis;
  if (!process?.versions?.node) return globalThis.navigator?.languages ?? [];
  return process.platform === "win32" ? [new Intl.DateTimeFormat().resolvedOptions().locale] : [];
}

/** The locale of the first of the user's languages that has one. */
function preferredLocale(sources: Sources): string | undefined {
  for (const language of systemLanguages()) {
    const tag = tagOf(language);
    const name = tag && closestLocale(tag, utf8Locales(sources));
    if (name) return name;
  }
  return undefined;
}

/** The variables that the name `""` stands for. */
export function userEnvironment(sources: Sources): Environment {
  const variables = processEnvironment();
  return { ...variables, LANG: variables.LANG || preferredLocale(sources) || "C" };
}

/** The variable that chooses a category's locale: `LC_ALL`, its own, or `LANG`. An empty one counts as unset. */
export function decidingVariable(category: string, environment: Environment): string | undefined {
  return ["LC_ALL", category, "LANG"].find((variable) => environment[variable]);
}
