import { memoize } from "../memoize.ts";
import { guessTag } from "./guess-tag.ts";
import { type LanguageTag, scriptOf } from "./language-tag.ts";
import { compareRanks, type Rank } from "./ranks.ts";
import { isWithin, WORLD } from "./regions.ts";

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

function hasSameScript(tag: LanguageTag, wanted: LanguageTag): boolean {
  const couldDiffer = tag.script || wanted.script || scriptOf(tag);
  return !couldDiffer || writtenIn(tag) === writtenIn(wanted);
}

/** How specific an offered tag is, if it is meant for the wanted one at all. */
function rankOf(tag: LanguageTag, wanted: LanguageTag): Rank | undefined {
  const { script, region, variant } = tag;
  const regionTests = [
    region !== "" && region === wanted.region,
    isWithin(wanted.region, region),
    region === "",
    region === WORLD,
  ];
  const serves =
    languageOf(tag) === languageOf(wanted) &&
    (variant === "" || variant === wanted.variant) &&
    regionTests.includes(true) &&
    hasSameScript(tag, wanted);
  return serves ? [variant !== "", ...regionTests, script !== ""] : undefined;
}

/**
 * The offered names or tags that are meant for a locale, the most specific first. They have its language and script,
 * and its region, an area that contains it, or none. Unlike `matchLocale`, it never gives another country's.
 *
 * @example servingNames("es_AR.UTF-8", ["es", "es-419", "es_ES"]) // ["es-419", "es"]
 */
export function servingNames(name: string, offered: readonly string[]): string[] {
  const wanted = guessOnce(name);
  if (!wanted) return [];
  const serving = offered.flatMap((other) => {
    const tag = guessOnce(other);
    const rank = tag && rankOf(tag, wanted);
    return rank ? [{ name: other, rank }] : [];
  });
  return serving.sort((a, b) => compareRanks(a.rank, b.rank)).map((candidate) => candidate.name);
}
