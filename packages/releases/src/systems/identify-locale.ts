import {
  expectString,
  LC_COLLATE,
  LocaleError,
  localeOrigin,
  type LocaleSource,
  newlocaleFrom,
  quote,
} from "@loc/core";
import { RELEASES } from "../generated/names.ts";
import { glibcSource } from "../use-glibc.ts";

/** One of glibc's locales. */
export interface KnownLocale {
  /** Its name in the bundled releases: `sv_SE.UTF-8` for `sv_SE.utf8`. It is `C` for `POSIX` too. */
  readonly name: string;
  /** Its name in the history, which has no codeset. */
  readonly family: string;
  readonly codeset: string;
}

/** Why the history cannot answer, in a sentence. */
export interface Doubt {
  readonly doubt: string;
}

/** The names of all releases, without their data. */
const EVERY_NAME: LocaleSource = {
  name: "glibc",
  standsForBundled: true,
  names: () => new Set(RELEASES.flatMap((release) => [...glibcSource(release).names()])),
  find(name) {
    const locale = RELEASES.map((release) => glibcSource(release).find(name)).find(Boolean);
    return locale && { ...locale, read: (category) => ({ values: category.c }) };
  },
};

const ICU_NAME = /-x-icu$/i;

/** `@euro` changes only the codeset and the currency. */
const modifierOf = (name: string): string | undefined => /@(?!euro$)(.+)/i.exec(name)?.[1]!.toLowerCase();

function expectLocaleName(name: string): void {
  expectString(name, "the locale's name");
  if (!name) throw new LocaleError("EINVAL", "Name a locale, such as en_US.UTF-8.");
  if (!ICU_NAME.test(name)) return;
  throw new LocaleError(
    "ENOENT",
    `${quote(name)} is PostgreSQL's name for an ICU collation. ICU has its own orders, and loc knows only glibc's.`,
  );
}

/** Finds the locale that a name, an alias or a tag means in any release. An ICU collation's name throws `ENOENT`. */
export function identifyLocale(given: string): KnownLocale | Doubt {
  expectLocaleName(given);
  try {
    const { source, name, codeset } = localeOrigin(
      LC_COLLATE,
      newlocaleFrom([EVERY_NAME], { LC_COLLATE: given }),
    );
    // glibc would drop a modifier that it lacks, but a machine that uses such a name may have its own locale for it.
    const hasOwnModifier = modifierOf(given) !== undefined && modifierOf(given) !== modifierOf(name);
    if (source === "private" || hasOwnModifier)
      return { doubt: `${quote(given)} is not one of glibc's locales.` };
    return { name, family: name.replace(/\.[^@]*|@euro$/g, ""), codeset };
  } catch (error) {
    if (!(error instanceof LocaleError) || error.code !== "ENOENT") throw error;
    return { doubt: `${quote(given)} is not one of the locales of glibc that loc knows.` };
  }
}
