/** The main regions of each language that glibc has in several, unless it is the likes of `de_DE`. */
const MAIN_REGIONS = new Set([
  ...["aa_ET", "ar_EG", "ber_MA", "bho_IN", "bn_BD", "bo_CN", "ca_ES", "el_GR", "en_US", "eu_ES"],
  ...["fy_NL", "gez_ET", "li_NL", "mai_IN", "nds_DE", "niu_NU", "om_ET", "pa_IN", "pap_CW", "pt_BR"],
  ...["sq_AL", "sr_RS", "sv_SE", "sw_TZ", "ta_IN", "ti_ET", "ur_PK", "zh_CN", "zh_TW"],
]);

/** The UN's code for the whole world. Its other codes of three digits name areas. */
export const WORLD = "001";
const LATIN_AMERICA = "419";
const EUROPE = "150";
const LATIN_AMERICAN_AREAS = [LATIN_AMERICA, "005", "013", "029"];
const NORTH_AMERICAN_AREAS = ["021", "003", "019"];

/** The areas that tags name most, with their countries whose languages are also spoken elsewhere. */
const COUNTRIES = new Map([
  [LATIN_AMERICA, "AR BO BR CL CO CR CU DO EC GT HN MX NI PA PE PR PY SV UY VE".split(" ")],
  [EUROPE, "AT BE CH DE DK ES FR GB IE IT NL PT SE".split(" ")],
]);

/** Whether a region is an area such as 419, and not a country. */
export function isArea(region: string): boolean {
  return /^\d/.test(region);
}

/** Whether a country lies in an area. */
export function isWithin(country: string, area: string): boolean {
  return COUNTRIES.get(area)?.includes(country) ?? false;
}

/** Whether a region is where most of a language's readers are. */
export function isMainRegion(language: string, region: string): boolean {
  return MAIN_REGIONS.has(`${language}_${region}`);
}

/** Mexico stands for Latin America better than Spain does, and Britain for English outside North America. */
export function standsForArea(language: string, country: string, area: string): boolean {
  if (language === "es" && country === "MX") return LATIN_AMERICAN_AREAS.includes(area);
  return language === "en" && country === "GB" && isArea(area) && !NORTH_AMERICAN_AREAS.includes(area);
}
