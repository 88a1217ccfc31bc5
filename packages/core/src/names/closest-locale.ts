import { memoize } from "../memoize.ts";
import { type LanguageTag, parseTag, scriptOf } from "./language-tag.ts";
import { namesUtf8 } from "./name-parts.ts";
import { compareRanks, type Rank } from "./ranks.ts";
import { isMainRegion, isWithin, standsForArea } from "./regions.ts";

/** {@link parseTag} for offered names, which come again with each request. */
export const tagOf = /* @__PURE__ */ memoize(parseTag, 1024);

function rankOf(name: string, tag: LanguageTag, wanted: LanguageTag): Rank {
  const { language, region, variant } = tag;
  return [
    region === wanted.region,
    // es_MX for es-419, or es-419 for es_AR.
    standsForArea(language, region, wanted.region) || isWithin(wanted.region, region),
    region === "",
    isWithin(region, wanted.region),
    isMainRegion(language, region),
    // The likes of de_DE.
    region === language.toUpperCase(),
    variant === wanted.variant,
    variant === "",
    namesUtf8(name),
  ];
}

/** Whether a name is C, in any codeset. */
const isC = (name: string): boolean => /^(C|POSIX)(\.|$)/.test(name);

/** The offered name or tag with the wanted language and script, and the nearest region. The first wins a tie. */
export function closestLocale(wanted: LanguageTag, offered: readonly string[]): string | undefined {
  // Java and macOS call the C locale en_US_POSIX.
  if (wanted.variant === "posix" && offered.some(isC)) return offered.find(isC);
  const script = scriptOf(wanted);
  let best: { name: string; rank: Rank } | undefined;
  for (const name of offered) {
    const tag = tagOf(name);
    if (tag?.language !== wanted.language || scriptOf(tag) !== script) continue;
    const rank = rankOf(name, tag, wanted);
    if (!best || compareRanks(rank, best.rank) < 0) best = { name, rank };
  }
  return best?.name;
}
