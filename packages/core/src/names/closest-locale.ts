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

/** {@link parseTag} for offered names, which come again with each request. */
export const tagOf = /* @__PURE__ */ memoize(parseTag, 1024);

/** The script, where the language has a choice. */
function scriptOf({ language, script, region }: LanguageTag): string | undefined {
  if (language === "zh") return script || (/TW|HK|MO/.test(region) ? "Hant" : "Hans");
  const usual = USUAL_SCRIPTS.get(language);
  return usual && (script || usual);
}

function regionScore(wanted: LanguageTag, { language, region }: LanguageTag): number {
  if (region === wanted.region) return 4;
  // 419 is Latin America, which Mexico stands for better than Spain does.
  if (!region || (wanted.region === "419" && region === "MX")) return 3;
  if (MAIN_REGIONS.includes(` ${language}_${region} `)) return 2;
  return region === language.toUpperCase() ? 1 : 0;
}

/** The offered name or tag with the wanted language and script, and the nearest region. The first wins a tie. */
export function closestLocale(wanted: LanguageTag, offered: readonly string[]): string | undefined {
  const script = scriptOf(wanted);
  let best: string | undefined;
  let bestScore = -1;
  for (const name of offered) {
    const tag = tagOf(name);
    if (tag?.language !== wanted.language || scriptOf(tag) !== script) continue;
    const variantScore = tag.variant === wanted.variant ? 2 : tag.variant ? 0 : 1;
    const score = regionScore(wanted, tag) * 8 + variantScore * 2 + Number(/\.utf-?8/i.test(name));
    if (score > bestScore) [best, bestScore] = [name, score];
  }
  return best;
}
