import { memoize } from "../memoize.ts";
import { type LanguageTag, parseTag } from "./language-tag.ts";

/** The main locale of each language that glibc has in several regions, unless it is the likes of `de_DE`. */
const MAIN_REGIONS =
  " aa_ET ar_EG ber_MA bho_IN bn_BD bo_CN ca_ES el_GR en_US eu_ES fy_NL gez_ET li_NL mai_IN nds_DE niu_NU" +
  " om_ET pa_IN pap_CW pt_BR sq_AL sr_RS sv_SE sw_TZ ta_IN ti_ET ur_PK zh_CN zh_TW ";

/** The usual script of each language that glibc has in two. */
const USUAL_SCRIPTS = new Map(
  Object.entries({ be: "Cyrl", ks: "Arab", nan: "Hant", sd: "Arab", sr: "Cyrl", tt: "Cyrl", uz: "Latn" }),
);

/** glibc's countries in the parts of the world that tags name most: Latin America and Europe. */
const AREAS = new Map([
  ["419", "AR AW BO BR CL CO CR CU CW DO EC GT HN HT MX NI PA PE PR PY SV UY VE"],
  ["150", "AD AT BE CH CY DE DK ES FI FR GB IE IT LI LU NL PT SE"],
]);

/** Whether a country lies in an area such as 419. */
export const isWithin = (country: string, area: string): boolean =>
  country.length === 2 && !!AREAS.get(area)?.includes(country);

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
  const standsForArea =
    language === "en"
      ? region === "GB" && !/021|003|019/.test(wanted)
      : region === "MX" && /419|0(05|13|19|29)/.test(wanted);
  if (isWithin(wanted, region) || (standsForArea && wanted.length === 3)) return 6;
  if (!region) return 5;
  const isMain = MAIN_REGIONS.includes(` ${language}_${region} `)
    ? 2
    : Number(region === language.toUpperCase());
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
