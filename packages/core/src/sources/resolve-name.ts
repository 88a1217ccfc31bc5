import type { LocaleSource, SourceLocale, Sources } from "../model/source.ts";
import { closestLocale, tagOf } from "../names/closest-locale.ts";
import { parseTag } from "../names/language-tag.ts";
import {
  CODESETS,
  expandAlias,
  joinName,
  nameVariants,
  sameCodeset,
  splitName,
} from "../names/name-parts.ts";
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

/** glibc's rule: the most specific variant that exists decides, and must have the codeset that the name asks for. */
function resolveAsGlibc(name: string, sources: Sources): Resolved | undefined {
  if (name === "C" || name === "POSIX") return C;
  const matches: Match[] = [];
  for (const variant of nameVariants(name)) {
    for (const source of sources) {
      const locale = !matches.some((match) => match.source === source) && source.find(variant);
      if (locale) matches.push({ source, locale });
    }
  }
  const codeset = matches[0]?.locale.codeset;
  const asked = splitName(expandAlias(name))?.codeset;
  if (!codeset) return undefined;
  // Core has no aliases for the codesets that only a host's locales have, so there the folder's name will do.
  const isForeign = matches[0]!.locale.name.includes(".") && !CODESETS.some(([known]) => known === codeset);
  if (asked && !isForeign && !sameCodeset(asked, codeset)) return undefined;
  const fitting = matches.filter((match) => match.locale.codeset === codeset);
  return { name, sourceName: matches[0]!.locale.name, codeset, matches: fitting, sources };
}

/** The POSIX spelling of a BCP 47 tag, of a name in another letter case, or of macOS's bare `UTF-8`. */
function respell(name: string, sources: Sources): string | undefined {
  if (/^(c\.)?utf-?8$/i.test(name)) return "C.UTF-8";
  if (/^(c|posix)$/i.test(name)) return "C";
  // macOS may list several settings after the @.
  const parts = splitName(name.replace(/(@\w+=\w+)(;[a-z]+=[\w-]+)+$/, "$1"));
  const tag = parts && parseTag(name);
  if (tag?.variant === "posix") return "C.UTF-8";
  const closest = tag && closestLocale(tag, utf8Locales(sources));
  // A country must be the one asked for, but a part of the world, such as 419, is served by one of its countries.
  if (!closest || (tag.region.length === 2 && tag.region !== tagOf(closest)?.region)) return undefined;
  if (!parts.codeset || sameCodeset(parts.codeset, "UTF-8")) return closest;
  return joinName({
    ...splitName(closest)!,
    codeset: parts.codeset.toUpperCase(),
    modifier: parts.modifier.toLowerCase(),
  });
}

/** Finds what a single locale name means, if anything. */
export function resolveName(name: string, sources: Sources): Resolved | undefined {
  const resolved = resolveAsGlibc(name, sources);
  if (resolved) return resolved;
  const spelling = respell(name, sources);
  return spelling ? resolveAsGlibc(spelling, sources) : undefined;
}
