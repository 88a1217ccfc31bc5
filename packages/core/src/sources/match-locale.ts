import { expectString, LocaleError, quote } from "../error.ts";
import { closestLocale, tagOf } from "../names/closest-locale.ts";
import { guessTag } from "../names/guess-tag.ts";
import type { LanguageTag } from "../names/language-tag.ts";
import { currentSources, utf8Locales } from "./source-list.ts";

const MOST_RANGES = 100;

interface Range {
  readonly tag: string;
  readonly quality: number;
}

function parseRange(text: string): Range {
  expectString(text, "a language tag");
  const [tag = "", weight] = text.split(";", 2).map((part) => part.trim());
  return { tag, quality: weight ? Number(weight.replace(/^q\s*=/i, "")) || 0 : 1 };
}

/** Whether a range with `q=0` rules a name out. `de;q=0` leaves the `de-CH` that the same user asks for. */
function refuses(refusal: LanguageTag, name: string, wanted: LanguageTag | undefined): boolean {
  const tag = tagOf(name);
  if (tag?.language !== refusal.language) return false;
  return refusal.region ? refusal.region === tag.region : wanted?.region !== tag.region;
}

/**
 * Picks the offered locale that suits a user best, or `undefined` if none has a wanted language.
 *
 * @param wanted An `Accept-Language` header, or tags in order of preference. Names from Android and Windows do too.
 * @param offered Names or tags, one of which comes back as given. By default, every UTF-8 locale.
 * @example matchLocale("de-CH, en;q=0.5", ["en_US.UTF-8", "de_DE.UTF-8"]) // "de_DE.UTF-8"
 */
export function matchLocale<Name extends string = string>(
  wanted: string | readonly string[] | null | undefined,
  offered?: readonly Name[],
): Name | undefined {
  const list = typeof wanted === "string" ? wanted.split(",", MOST_RANGES) : (wanted ?? []);
  const names = offered ?? (utf8Locales(currentSources) as readonly Name[]);
  for (const given of [list, names]) {
    if (!Array.isArray(given)) throw new LocaleError("EINVAL", `Pass a list of names, not ${quote(given)}.`);
  }
  for (const name of offered ?? []) expectString(name, "each offered name");
  const ranges = list.slice(0, MOST_RANGES).map(parseRange);
  const accepted = ranges.filter((range) => range.quality > 0).sort((a, b) => b.quality - a.quality);
  const refusals = ranges.filter((range) => range.quality <= 0).flatMap((range) => guessTag(range.tag) ?? []);
  for (const range of accepted) {
    const tag = guessTag(range.tag);
    const allowed = names.filter((name) => !refusals.some((refusal) => refuses(refusal, name, tag)));
    // "*" takes the program's first choice, if it offers any.
    const anyOffered = range.tag === "*" && offered ? allowed[0] : undefined;
    const found = tag ? closestLocale(tag, allowed) : anyOffered;
    if (found) return found as Name;
  }
  return undefined;
}
