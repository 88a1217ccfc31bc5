import { expectString, LocaleError, quote } from "../error.ts";
import { MAX_NAME_LENGTH } from "../limits.ts";
import { expandAlias, isIcuCollation, sameCodeset, splitName } from "../names/name-parts.ts";
import { type LocaleDefinition, readDefinition } from "./read-definition.ts";
import { resolveName } from "./resolve-name.ts";
import { currentSources, setPrivateLocale } from "./source-list.ts";
import { unknownLocale } from "./unknown-locale.ts";

/**
 * Adds a private locale, ahead of any other of that name. A `Locale` that exists already keeps its data.
 * A bad name or definition throws, and nothing changes.
 *
 * @example defineLocale("espana-castellano", compileLocale(source))
 */
export function defineLocale(name: string, definition: LocaleDefinition): void {
  expectString(name, "the locale's name");
  if (isIcuCollation(name)) throw unknownLocale(name, currentSources);
  const parts = splitName(name);
  if (!parts || name === "C" || name === "POSIX" || expandAlias(name) !== name) {
    const rule = `Use up to ${MAX_NAME_LENGTH} characters, without "..", / \\ : or ;, and not C, POSIX or an alias.`;
    throw new LocaleError("EINVAL", `${quote(name)} cannot be a private locale's name. ${rule}`);
  }
  const locale = readDefinition(name, definition);
  if (parts.codeset && !sameCodeset(parts.codeset, locale.codeset)) {
    throw new LocaleError(
      "EINVAL",
      `The definition of ${quote(name)} has the codeset ${locale.codeset}. Name it so.`,
    );
  }
  for (const [category, entry] of Object.entries(definition.categories)) {
    if ("copy" in entry && !resolveName(entry.copy, currentSources))
      throw unknownLocale(entry.copy, currentSources, `the ${category} copy of ${name}`);
  }
  setPrivateLocale(locale);
}
