import { MAX_NAME_LENGTH } from "../limits.ts";
import { memoize } from "../memoize.ts";
import { type LanguageTag, parseTag } from "./language-tag.ts";
import { supportedLocalesOf } from "./supported-locales.ts";
import { tagForWindowsName, WINDOWS_ABBREVIATIONS } from "./windows-names.ts";

/** Other systems' habits, in lower case, and how a tag spells each. They apply in turn. */
const RESPELLINGS: readonly (readonly [habit: RegExp, spelling: string])[] = [
  // Java puts the script last, as in zh_CN_#Hans, or there begins its extensions.
  [/(?<region>_\w*)#(?<script>\w{4}(?![a-z]))?.*/, "-$<script>$<region>"],
  // Any separators, such as the two of Java's zh__#Hans.
  [/[-_+]+/g, "-"],
  // Android's b+sr+Latn.
  [/^b-/, ""],
  // Android's zh-rCN.
  [/-r(?<region>\w\w)$/, "-$<region>"],
  // Java's ja_JP_JP and th_TH_TH.
  [/-(?<region>..)-\k<region>-?$/, "-$<region>"],
  // Java's de_, which has no region.
  [/-$/, ""],
  // Java's Nynorsk.
  [/no-no-ny/, "nn"],
  // .NET's zh-CHS and zh-CHT.
  [/^zh-ch(?<kind>.)$/, "zh-han$<kind>"],
  // A common slip.
  [/en-uk/, "en-gb"],
];

const isGlibcLanguage = /* @__PURE__ */ memoize((language) => supportedLocalesOf(language).length > 0);

function respell(text: string): string {
  return RESPELLINGS.reduce((tag, [habit, spelling]) => tag.replace(habit, spelling), text.toLowerCase());
}

/** Replaces an abbreviation of Windows', an ISO 639 code of three letters or a withdrawn one by the usual code. */
function withUsualLanguage(tag: LanguageTag): LanguageTag {
  if (isGlibcLanguage(tag.language)) return tag;
  const spelling = WINDOWS_ABBREVIATIONS.get(tag.language) ?? Intl.getCanonicalLocales(tag.language)[0]!;
  const usual = parseTag(spelling)!;
  return {
    language: usual.language,
    script: tag.script || usual.script,
    region: tag.region || usual.region,
    variant: tag.variant,
  };
}

/** Reads a tag or a POSIX name, or else a name as Android, Java or Windows spell it. */
export function guessTag(text: string): LanguageTag | undefined {
  if (text.length > MAX_NAME_LENGTH) return undefined;
  const respelled = respell(text);
  const beginsWithWord = /^[a-z]{4}/.test(respelled);
  const tag = parseTag(respelled) ?? (beginsWithWord ? parseTag(tagForWindowsName(text) ?? "") : undefined);
  return tag && withUsualLanguage(tag);
}
