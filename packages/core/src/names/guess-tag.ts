import { LOCALES } from "../generated/names.ts";
import { MAX_NAME_LENGTH } from "../limits.ts";
import { memoize } from "../memoize.ts";
import { type LanguageTag, parseTag } from "./language-tag.ts";
import { tableOf } from "./table-of.ts";

/** Windows' abbreviations that are no ISO 639 codes. */
const WINDOWS_CODES = tableOf(
  "enu=en ena=en-au enc=en-ca dea=de-at des=de-ch frc=fr-ca esp=es esn=es esm=es-mx ptb=pt ptg=pt-pt" +
    " chs=zh cht=zh-tw sve=sv plk=pl csy=cs sky=sk trk=tr",
);

const squeeze = (text: string): string => text.toLowerCase().replace(/ and | s\.?a\.?r.*|[^a-z]/g, "");

/** glibc's languages or countries, by their English names. The engine knows those, at no cost in bytes. */
const codesByName = /* @__PURE__ */ memoize((type) => {
  const names = new Intl.DisplayNames("en", { type: type as "region" });
  const codes = LOCALES.match(type === "region" ? /(?<= )[a-z]{2}|(?<=;)\w\w(?=[^;]*\*)/g : /(?<=;)[a-z]+/g)!;
  return new Map(codes.map((code) => [squeeze(names.of(code.toUpperCase())!), code]));
});

/** The tag for a name of Windows' C library, such as `Serbian (Latin)_Serbia.1250`. */
function fromEnglishNames(text: string): string {
  const [words = "", country = ""] = text.replace(/\.[\w-]+$/, "").split("_");
  const [first = ""] = words.split(/[ -]/);
  const languages = codesByName("language");
  const language =
    languages.get(squeeze(words)) ?? languages.get(squeeze(first)) ?? parseTag(first)?.language;
  const script = /simp/i.test(words)
    ? "hans"
    : /trad/i.test(words)
      ? "hant"
      : /cyril/i.test(words)
        ? "cyrl"
        : /latin/i.test(words) && "latn";
  return [language ?? "?", script, codesByName("region").get(squeeze(country))].filter(Boolean).join("-");
}

/** Reads a tag or a POSIX name, or else a name as Android, Java or Windows spell it. */
export function guessTag(text: string): LanguageTag | undefined {
  if (text.length > MAX_NAME_LENGTH) return undefined;
  const plain = text
    .toLowerCase()
    .replace(/(_\w*)#(\w{4}(?![a-z]))?.*/, "-$2$1") // zh_CN_#Hans
    .replace(/[-_+]+/g, "-")
    .replace(/^b-|(?<=-)r(?=\w\w$)|(?<=-(..))-\1-?$|-$/g, "") // b+sr+Latn, zh-rCN, ja_JP_JP
    .replace("no-no-ny", "nn")
    .replace(/^zh-ch(?=.$)/, "zh-han")
    .replace("en-uk", "en-gb");
  const tag = parseTag(plain) ?? (/^[a-z]{4}/.test(plain) ? parseTag(fromEnglishNames(text)) : undefined);
  if (!tag || LOCALES.includes(`;${tag.language} `)) return tag;
  // The engine knows ISO 639's codes of three letters, and those that were withdrawn.
  const usual = parseTag(WINDOWS_CODES.get(tag.language) ?? Intl.getCanonicalLocales(tag.language)[0]!)!;
  return {
    ...tag,
    language: usual.language,
    script: tag.script || usual.script,
    region: tag.region || usual.region,
  };
}
