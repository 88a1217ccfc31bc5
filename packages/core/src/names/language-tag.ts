import { MAX_NAME_LENGTH } from "../limits.ts";
import { expandAlias, isIcuCollation } from "./name-parts.ts";

/** What a BCP 47 tag and a POSIX name have in common. A part that is absent is `""`. */
export interface LanguageTag {
  readonly language: string;
  readonly script: string;
  readonly region: string;
  /** A BCP 47 variant, or a POSIX modifier that names no script. */
  readonly variant: string;
}

const LANGUAGE = "[a-z]{2,3}";
const SCRIPT = "[a-z]{4}";
const REGION = "[a-z]{2}|\\d{3}";
const VARIANT = "[a-z\\d]{5,8}|\\d\\w{3}";
const EXTENSIONS = "[a-z\\d](?:-[a-z\\d]{1,8})+";
const TAG = /* @__PURE__ */ new RegExp(
  `^(${LANGUAGE})(?:-(${SCRIPT}))?(?:-(${REGION}))?(?:-(${VARIANT}))?(?:-${EXTENSIONS})?$`,
);

/** The POSIX modifiers that name a script. */
const SCRIPT_MODIFIERS = new Map([
  ["latin", "Latn"],
  ["latn", "Latn"],
  ["iqtelif", "Latn"],
  ["cyrillic", "Cyrl"],
  ["cyrl", "Cyrl"],
  ["devanagari", "Deva"],
]);

/** Older codes of languages, and those that glibc uses. */
const NEWER_CODES = new Map([
  ["no", "nb"],
  ["iw", "he"],
  ["in", "id"],
  ["ji", "yi"],
]);

/** The usual script of each language that glibc has in two. That of Chinese goes by the region. */
const USUAL_SCRIPTS = new Map([
  ["be", "Cyrl"],
  ["ks", "Arab"],
  ["nan", "Hant"],
  ["sd", "Arab"],
  ["sr", "Cyrl"],
  ["tt", "Cyrl"],
  ["uz", "Latn"],
]);
const TRADITIONAL_CHINESE_REGIONS = ["TW", "HK", "MO"];

const capitalize = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** Reads a BCP 47 tag or a POSIX name, in any letter case. */
export function parseTag(text: string): LanguageTag | undefined {
  if (text.length > MAX_NAME_LENGTH || isIcuCollation(text)) return undefined;
  const [name = "", modifier = ""] = expandAlias(text).toLowerCase().split("@");
  const [withoutCodeset = ""] = name.split(".");
  const match = TAG.exec(withoutCodeset.replaceAll("_", "-"));
  if (!match) return undefined;
  const [, language = "", script = "", region = "", variant = ""] = match;
  const modifierScript = SCRIPT_MODIFIERS.get(modifier);
  return {
    language: NEWER_CODES.get(language) ?? language,
    script: modifierScript ?? capitalize(script),
    region: region.toUpperCase(),
    variant: variant || (modifierScript ? "" : modifier),
  };
}

/** The script that a tag names or implies, if glibc has its language in more than one. */
export function scriptOf({ language, script, region }: LanguageTag): string | undefined {
  if (language === "zh") return script || (TRADITIONAL_CHINESE_REGIONS.includes(region) ? "Hant" : "Hans");
  const usual = USUAL_SCRIPTS.get(language);
  return usual && (script || usual);
}

/** The BCP 47 tag for a locale name: `en-US` for C, and `und` for a name that names no language. */
export function toLanguageTag(name: string): string {
  const tag = parseTag(name);
  if (!tag) return /^C\b/.test(name) ? "en-US" : "und";
  // Of glibc's modifiers, only this one is a registered variant.
  const variant = tag.variant === "valencia" ? tag.variant : "";
  return [tag.language, tag.script, tag.region, variant].filter(Boolean).join("-");
}
