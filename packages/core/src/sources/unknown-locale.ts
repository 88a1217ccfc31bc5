import { LocaleError, quote } from "../error.ts";
import { MAX_NAME_LENGTH } from "../limits.ts";
import type { Sources } from "../model/source.ts";
import { closestLocale } from "../names/closest-locale.ts";
import { guessTag } from "../names/guess-tag.ts";
import { ALIASES, folderName, sameCodeset, splitName } from "../names/name-parts.ts";
import { baseOf, utf8Locales } from "./source-list.ts";

const withoutCodeset = (name: string): string =>
  name
    .toLowerCase()
    .replace(/\.[^@]*/, "")
    .replace("-", "_");

/** How many characters differ between what two texts begin with and end with in common. */
function distance(a: string, b: string): number {
  let [start, end] = [0, 0];
  const shortest = Math.min(a.length, b.length);
  while (start < shortest && a[start] === b[start]) start++;
  while (start + end < shortest && a.at(~end) === b.at(~end)) end++;
  return Math.max(a.length, b.length) - start - end;
}

/** Up to three known names that are one slip away, or else two, of those that begin alike. */
function nearestNames(name: string, sources: Sources): string[] {
  const wanted = withoutCodeset(name);
  const within = (slips: number): string[] =>
    [...utf8Locales(sources), ...ALIASES.keys()].filter(
      (known) => known[0] === wanted[0] && distance(wanted, withoutCodeset(known)) <= slips,
    );
  return within(within(1).length ? 1 : 2).slice(0, 3);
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

/** The `ENOENT` error for a name that no source knows. `variable` is the variable that held the name. */
export function unknownLocale(name: string, sources: Sources, variable?: string): LocaleError {
  const nearest =
    name.length <= MAX_NAME_LENGTH && (meantName(name, sources) ?? nearestNames(name, sources).join(" or "));
  const advice = nearest
    ? `Did you mean ${nearest}?`
    : `Use a name such as en_US.UTF-8, of at most ${MAX_NAME_LENGTH} characters.`;
  return new LocaleError(
    "ENOENT",
    `Unknown locale ${quote(name)}${variable ? ` in ${variable}` : ""}. ${advice}`,
  );
}
