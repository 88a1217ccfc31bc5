import { memoize } from "../memoize.ts";
import { type LanguageTag, parseTag } from "./language-tag.ts";
import { tableOf } from "./table-of.ts";

/** The main locale of each language that glibc has in several regions, unless it is the likes of `de_DE`. */
const MAIN_REGIONS = tableOf(
  "aa=et ar=eg ber=ma bho=in bn=bd bo=cn ca=es el=gr en=us eu=es fy=nl gez=et li=nl mai=in nds=de niu=nu" +
    " om=et pa=in pap=cw pt=br sq=al sr=rs sv=se sw=tz ta=in ti=et ur=pk zh=cn,tw",
);

/** The usual script of each language that glibc has in two. */
const USUAL_SCRIPTS = tableOf("be=Cyrl ks=Arab nan=Hant sd=Arab sr=Cyrl tt=Cyrl uz=Latn");

/** Latin America and Europe, which tags name most, with their countries whose languages are also spoken elsewhere. */
const AREAS = tableOf(
  "419=ar,bo,br,cl,co,cr,cu,do,ec,gt,hn,mx,ni,pa,pe,pr,py,sv,uy,ve 150=at,be,ch,de,dk,es,fr,gb,ie,it,nl,pt,se",
);

const lists = (table: Map<string, string>, key: string, country: string): boolean =>
  !!table.get(key)?.split(",").includes(country.toLowerCase());

/** Whether a country lies in an area such as 419. */
export const isWithin = (country: string, area: string): boolean => lists(AREAS, area, country);

/** {@link parseTag} for offered names, which come again with each request. */
export const tagOf = /* @__PURE__ */ memoize(parseTag, 1024);

/** The script, where the language has a choice. */
export function scriptOf({ language, script, region }: LanguageTag): string | undefined {
  if (language === "zh") return script || (/TW|HK|MO/.test(region) ? "Hant" : "Hans");
  const usual = USUAL_SCRIPTS.get(language);
  return usual && (script || usual);
}

function regionScore(wanted: string, { language, region }: LanguageTag): number {
  if (region === wanted) return 7;
  // Mexico stands for Latin America better than Spain does, and Britain for English outside North America.
  const standsForArea = /^(en_GB_(?!021|003|019)\d|es_MX_(419|005|013|029))/.test(
    `${language}_${region}_${wanted}`,
  );
  if (standsForArea || isWithin(wanted, region)) return 6;
  if (!region) return 5;
  const isMain = lists(MAIN_REGIONS, language, region) ? 2 : Number(region === language.toUpperCase());
  return isMain + (isWithin(region, wanted) ? 2.5 : 0);
}

/** Whether a name is C, in any codeset. */
const isC = (name: string): boolean => /^(C|POSIX)(\.|$)/.test(name);

/** The offered name or tag with the wanted language and script, and the nearest region. The first wins a tie. */
export function closestLocale(wanted: LanguageTag, offered: readonly string[]): string | undefined {
  // Java and macOS call the C locale en_US_POSIX.
  let best = wanted.variant === "posix" ? offered.find(isC) : undefined;
  if (best) return best;
  const script = scriptOf(wanted);
  let bestScore = -1;
  for (const name of offered) {
    const tag = tagOf(name);
    if (tag?.language !== wanted.language || scriptOf(tag) !== script) continue;
    const variantScore = tag.variant === wanted.variant ? 2 : tag.variant ? 0 : 1;
    const score = regionScore(wanted.region, tag) * 16 + variantScore * 2 + Number(/\.utf-?8/i.test(name));
    if (score > bestScore) [best, bestScore] = [name, score];
  }
  return best;
}
