import { LocaleError, quote } from "../error.ts";
import { ALIASES } from "../generated/names.ts";
import { MAX_NAME_LENGTH } from "../limits.ts";
import type { Sources } from "../model/source.ts";
import { closestLocale } from "../names/closest-locale.ts";
import { guessTag } from "../names/guess-tag.ts";
import { folderName, isIcuCollation, sameCodeset, splitName } from "../names/name-parts.ts";
import { baseOf, utf8Locales } from "./source-list.ts";

const MOST_SUGGESTIONS = 3;

/** A name without its codeset, its letter case, or a tag's hyphen. */
function simplify(name: string): string {
  return name
    .toLowerCase()
    .replace(/\.[^@]*/, "")
    .replace("-", "_");
}

/** The length of the one stretch in which two texts differ, once their common beginning and end are taken off. */
function differingLength(a: string, b: string): number {
  const shortest = Math.min(a.length, b.length);
  let beginning = 0;
  while (beginning < shortest && a[beginning] === b[beginning]) beginning++;
  let end = 0;
  while (beginning + end < shortest && a.at(-1 - end) === b.at(-1 - end)) end++;
  return Math.max(a.length, b.length) - beginning - end;
}

/** The known names with the same first letter that differ in one character, or else in two that are neighbours. */
function similarNames(name: string, sources: Sources): string[] {
  const wanted = simplify(name);
  const candidates = [...utf8Locales(sources), ...ALIASES.keys()].filter((known) => known[0] === wanted[0]);
  const within = (most: number): string[] =>
    candidates.filter((known) => differingLength(wanted, simplify(known)) <= most);
  const nearest = within(1);
  return nearest.length > 0 ? nearest : within(2);
}

/** The locale of the same country in the codeset that the name asks for, or else what `matchLocale` gives. */
function meantName(name: string, sources: Sources): string | undefined {
  const tag = guessTag(name);
  if (!tag) return undefined;
  const codeset = splitName(name)?.codeset;
  const base = baseOf(sources);
  const fitting = [...base.names()].filter(
    (known) =>
      codeset &&
      known.startsWith(`${tag.language}_${tag.region}`) &&
      sameCodeset(codeset, base.find(folderName(known))?.codeset ?? ""),
  );
  return closestLocale(tag, fitting) ?? closestLocale(tag, utf8Locales(sources));
}

function suggestionsFor(name: string, sources: Sources): string[] {
  if (name.length > MAX_NAME_LENGTH) return [];
  const meant = meantName(name, sources);
  return meant ? [meant] : similarNames(name, sources).slice(0, MOST_SUGGESTIONS);
}

/** The `ENOENT` error for a name that no source knows. `variable` is the variable that held the name. */
export function unknownLocale(name: string, sources: Sources, variable?: string): LocaleError {
  const named = variable ? `${quote(name)} in ${variable}` : quote(name);
  if (isIcuCollation(name)) {
    // No locale is suggested, since none has ICU's order.
    const problem = `${named} is PostgreSQL's name for an ICU collation, and loc has only glibc's orders, which differ.`;
    return new LocaleError("ENOENT", problem, { reason: "icu-collation" });
  }
  const suggestions = suggestionsFor(name, sources);
  const advice =
    suggestions.length > 0
      ? `Did you mean ${suggestions.join(" or ")}?`
      : `Use a name such as en_US.UTF-8, of at most ${MAX_NAME_LENGTH} characters.`;
  return new LocaleError("ENOENT", `Unknown locale ${named}.`, {
    reason: "unknown-locale",
    advice,
    suggestions,
  });
}
