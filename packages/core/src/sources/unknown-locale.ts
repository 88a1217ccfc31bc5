import { LocaleError, quote } from "../error.ts";
import { ALIASES } from "../generated/names.ts";
import { MAX_NAME_LENGTH } from "../limits.ts";
import type { Sources } from "../model/source.ts";
import { closestLocale } from "../names/closest-locale.ts";
import { guessTag } from "../names/guess-tag.ts";
import { folderName, sameCodeset, splitName } from "../names/name-parts.ts";
import { baseOf, utf8Locales } from "./source-list.ts";

const withoutCodeset = (name: string): string =>
  name
    .toLowerCase()
    .replace(/\.[^@]*/, "")
    .replace("-", "_");

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(row[j]! + Number(a[i] !== b[j]), row[j + 1]! + 1, next[j]! + 1));
    }
    row = next;
  }
  return row[b.length]!;
}

/** Up to three known names that are equally near, of those that begin alike. */
function nearestNames(name: string, sources: Sources): string[] {
  const wanted = withoutCodeset(name);
  let nearest: string[] = [];
  let least = 2;
  for (const known of [...utf8Locales(sources), ...ALIASES.map(([alias]) => alias)]) {
    if (known[0] !== wanted[0]) continue;
    const candidate = withoutCodeset(known);
    if (Math.abs(candidate.length - wanted.length) > least) continue;
    const distance = editDistance(wanted, candidate);
    if (distance < least) [nearest, least] = [[], distance];
    if (distance === least) nearest.push(known);
  }
  // The likes of de_DE are likelier than de_BE.
  const isMain = (known: string): number => Number(/^(..)_\1/i.test(known));
  return nearest.sort((a, b) => isMain(b) - isMain(a)).slice(0, 3);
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
