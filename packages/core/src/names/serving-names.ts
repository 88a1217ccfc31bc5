import { memoize } from "../memoize.ts";
import { isWithin, scriptOf } from "./closest-locale.ts";
import { guessTag } from "./guess-tag.ts";
import type { LanguageTag } from "./language-tag.ts";

const guessOnce = /* @__PURE__ */ memoize(guessTag, 1024);

/** glibc has Filipino under its old code too. */
const languageOf = ({ language }: LanguageTag): string => (language === "tl" ? "fil" : language);

/** The script that a tag names, or else the one that its language and region imply. */
function writtenIn(tag: LanguageTag): string | undefined {
  const { language, script, region } = tag;
  return (
    scriptOf(tag) ??
    (script || new Intl.Locale(region ? `${language}-${region}` : language).maximize().script)
  );
}

/** How closely an offered tag fits, or 0 if it does not. */
function fit(wanted: LanguageTag, tag: LanguageTag | undefined): number {
  if (!tag || languageOf(tag) !== languageOf(wanted) || (tag.variant && tag.variant !== wanted.variant))
    return 0;
  if ((tag.script || wanted.script || scriptOf(tag)) && writtenIn(tag) !== writtenIn(wanted)) return 0;
  const { region } = tag;
  const nearness = !region
    ? 1
    : region === wanted.region
      ? 4
      : isWithin(wanted.region, region)
        ? 3
        : region === "001"
          ? 0.5
          : 0;
  return nearness && (tag.variant ? 16 : 0) + nearness * 2 + (tag.script ? 0.5 : 0);
}

/**
 * The offered names or tags that are meant for a locale, the most specific first: those of its language and script,
 * and of its region, an area that contains it, or none. Unlike `matchLocale`, it never gives another country's.
 *
 * @example servingNames("es_AR.UTF-8", ["es", "es-419", "es_ES"]) // ["es-419", "es"]
 */
export function servingNames(name: string, offered: readonly string[]): string[] {
  const wanted = guessOnce(name);
  const fits = offered.map((other) => [other, wanted ? fit(wanted, guessOnce(other)) : 0] as const);
  return fits
    .filter(([, score]) => score)
    .sort(([, a], [, b]) => b - a)
    .map(([other]) => other);
}
