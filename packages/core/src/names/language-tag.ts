import { MAX_NAME_LENGTH } from "../limits.ts";
import { expandAlias } from "./name-parts.ts";
import { tableOf } from "./table-of.ts";

/** What a BCP 47 tag and a POSIX name have in common. A part that is absent is `""`. */
export interface LanguageTag {
  readonly language: string;
  readonly script: string;
  readonly region: string;
  /** A BCP 47 variant, or a POSIX modifier that names no script. */
  readonly variant: string;
}

const TAG =
  /^([a-z]{2,3})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?(?:-([a-z\d]{5,8}|\d\w{3}))?(?:-[a-z\d](?:-[a-z\d]{1,8})+)?$/;
const SCRIPT_MODIFIERS = tableOf("latin=Latn latn=Latn iqtelif=Latn cyrillic=Cyrl cyrl=Cyrl devanagari=Deva");
const OLD_LANGUAGE_CODES = tableOf("no=nb iw=he in=id ji=yi");

/** Reads a BCP 47 tag or a POSIX name, in any letter case. */
export function parseTag(text: string): LanguageTag | undefined {
  if (text.length > MAX_NAME_LENGTH) return undefined;
  const [name = "", modifier = ""] = expandAlias(text).toLowerCase().split("@");
  const match = TAG.exec(name.split(".")[0]!.replaceAll("_", "-"));
  if (!match) return undefined;
  const [, language = "", script = "", region = "", variant = ""] = match;
  const modifierScript = SCRIPT_MODIFIERS.get(modifier);
  return {
    language: OLD_LANGUAGE_CODES.get(language) ?? language,
    script: modifierScript ?? script.replace(/./, (first) => first.toUpperCase()),
    region: region.toUpperCase(),
    variant: variant || (modifierScript ? "" : modifier),
  };
}

/** The BCP 47 tag for a locale name: `en-US` for C, and `und` for a name that names no language. */
export function toLanguageTag(name: string): string {
  const tag = parseTag(name);
  if (!tag) return /^C\b/.test(name) ? "en-US" : "und";
  // Of glibc's modifiers, only this one is a registered variant.
  const variant = tag.variant === "valencia" && tag.variant;
  return [tag.language, tag.script, tag.region, variant].filter(Boolean).join("-");
}
