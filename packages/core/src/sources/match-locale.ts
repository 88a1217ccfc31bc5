import { expectString } from "../error.ts";
import { closestLocale, tagOf } from "../names/closest-locale.ts";
import { type LanguageTag, parseTag } from "../names/language-tag.ts";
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
 * @param wanted An `Accept-Language` header, or tags in order of preference.
 * @param offered Names or tags, one of which comes back as given. By default, every UTF-8 locale.
 * @example matchLocale("de-CH, en;q=0.5", ["en_US.UTF-8", "de_DE.UTF-8"]) // "de_DE.UTF-8"
 */
export function matchLocale(
  wanted: string | readonly string[],
  offered?: readonly string[],
): string | undefined {
  // A request without the header gives `undefined` here.
  const list =
    typeof wanted === "string" ? wanted.split(",", MOST_RANGES) : (wanted ?? []).slice(0, MOST_RANGES);
  const ranges = list.map(parseRange).sort((a, b) => b.quality - a.quality);
  const refusals = ranges.flatMap((range) => (range.quality <= 0 && parseTag(range.tag)) || []);
  for (const range of ranges) {
    if (range.quality <= 0) break;
    const tag = parseTag(range.tag);
    const allowed = (offered ?? utf8Locales(currentSources)).filter(
      (name) => !refusals.some((no) => refuses(no, name, tag)),
    );
    const found = tag ? closestLocale(tag, allowed) : range.tag === "*" && offered && allowed[0];
    if (found) return found;
  }
  return undefined;
}
