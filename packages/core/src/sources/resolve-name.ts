import { CODESETS } from "../generated/names.ts";
import type { LocaleSource, SourceLocale, Sources } from "../model/source.ts";
import { closestLocale, tagOf } from "../names/closest-locale.ts";
import { parseTag } from "../names/language-tag.ts";
import {
  expandAlias,
  isIcuCollation,
  joinName,
  nameVariants,
  sameCodeset,
  splitName,
} from "../names/name-parts.ts";
import { isArea } from "../names/regions.ts";
import { utf8Locales } from "./source-list.ts";

/** One source's locale for a name. */
export interface Match {
  readonly source: LocaleSource;
  readonly locale: SourceLocale;
}

/** What a locale name means. */
export interface Resolved {
  /** The name as `setlocale` returns it. */
  readonly name: string;
  /** The name that the first match has in its source: `de_DE` for `german`. */
  readonly sourceName: string;
  readonly codeset: string;
  /** Where to look for a category's data, in order. C has no match, and so has every category's C values. */
  readonly matches: readonly Match[];
  /** Where the name was looked up, and so where the names that it copies are. */
  readonly sources: Sources;
}

/** The C locale. */
export const C: Resolved = {
  name: "C",
  sourceName: "C",
  codeset: "ANSI_X3.4-1968",
  matches: [],
  sources: [],
};

/** Each source's most specific variant of a name, the most specific of all first. */
function findMatches(name: string, sources: Sources): Match[] {
  const matches: Match[] = [];
  for (const variant of nameVariants(name)) {
    for (const source of sources) {
      if (matches.some((match) => match.source === source)) continue;
      const locale = source.find(variant);
      if (locale) matches.push({ source, locale });
    }
  }
  return matches;
}

/** Whether a locale has the codeset that a name asks for, if it asks for one. */
function hasAskedCodeset(name: string, locale: SourceLocale): boolean {
  const asked = splitName(expandAlias(name))?.codeset;
  // Core has no aliases for the codesets that only a host's locales have, so there the folder's name will do.
  const isForeign = locale.name.includes(".") && !CODESETS.has(locale.codeset);
  return !asked || isForeign || sameCodeset(asked, locale.codeset);
}

/** glibc's rule: the most specific variant that exists decides, and must have the codeset that the name asks for. */
function resolveAsGlibc(name: string, sources: Sources): Resolved | undefined {
  if (name === "C" || name === "POSIX") return C;
  const matches = findMatches(name, sources);
  const deciding = matches[0]?.locale;
  if (!deciding?.codeset || !hasAskedCodeset(name, deciding)) return undefined;
  const { codeset } = deciding;
  const fitting = matches.filter((match) => match.locale.codeset === codeset);
  return { name, sourceName: deciding.name, codeset, matches: fitting, sources };
}

/** macOS may list several settings after the @, as in `de_DE@rg=chzzzz;calendar=iso8601`. */
const withFirstSetting = (name: string): string => name.replace(/(@\w+=\w+)(;[a-z]+=[\w-]+)+$/, "$1");

/** The POSIX spelling of a BCP 47 tag, of a name in another letter case, or of macOS's bare `UTF-8`. */
function respell(name: string, sources: Sources): string | undefined {
  if (/^(c\.)?utf-?8$/i.test(name)) return "C.UTF-8";
  if (/^(c|posix)$/i.test(name)) return "C";
  const parts = splitName(withFirstSetting(name));
  const tag = parseTag(name);
  if (!parts || !tag) return undefined;
  if (tag.variant === "posix") return "C.UTF-8";
  const closest = closestLocale(tag, utf8Locales(sources));
  if (!closest) return undefined;
  // A country must be the one asked for, but an area, such as 419, is served by one of its countries.
  if (tag.region && !isArea(tag.region) && tag.region !== tagOf(closest)?.region) return undefined;
  if (!parts.codeset || sameCodeset(parts.codeset, "UTF-8")) return closest;
  return joinName({
    ...splitName(closest)!,
    codeset: parts.codeset.toUpperCase(),
    modifier: parts.modifier.toLowerCase(),
  });
}

/** Finds what a single locale name means, if anything. */
export function resolveName(name: string, sources: Sources): Resolved | undefined {
  if (isIcuCollation(name)) return undefined;
  const resolved = resolveAsGlibc(name, sources);
  if (resolved) return resolved;
  const spelling = respell(name, sources);
  return spelling ? resolveAsGlibc(spelling, sources) : undefined;
}
