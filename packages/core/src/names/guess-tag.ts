import { LOCALES } from "../generated/names.ts";
import { MAX_NAME_LENGTH } from "../limits.ts";
import { type LanguageTag, parseTag } from "./language-tag.ts";

/** Windows' abbreviations that are no ISO 639 codes, each before its tag. */
const WINDOWS_CODES =
  " enu en-US ena en-AU enc en-CA dea de-AT des de-CH frb fr-BE frc fr-CA esp es-ES esn es-ES esm es-MX ptb pt-BR" +
  " ptg pt-PT chs zh-CN cht zh-TW sve sv plk pl csy cs sky sk trk tr ";

const squeeze = (text: string): string =>
  text
    .normalize("NFD")
    .toLowerCase()
    .replace(/ and | s\.?a\.?r.*|[^a-z]/g, "");

const codesByName: Partial<Record<"language" | "region", Map<string, string>>> = {};

/** The code of one of glibc's languages or countries, by its English name. The engine knows those, at no cost in bytes. */
function codeNamed(type: "language" | "region", name: string): string | undefined {
  if (!codesByName[type]) {
    const names = new Intl.DisplayNames("en", { type });
    const codes = LOCALES.match(type === "region" ? /[A-Z]{2}/g : /(?<=;)[a-z]+/g)!;
    codesByName[type] = new Map(codes.map((code) => [squeeze(names.of(code)!), code]));
  }
  return codesByName[type].get(squeeze(name));
}

/** The tag for a name of Windows' C library, such as `Serbian (Latin)_Serbia.1250`. */
function fromEnglishNames(text: string): string {
  const [, words = "", country = ""] = /([^_.]*)_?(.*?)(\.[\w-]+)?$/s.exec(text)!;
  const script = /(simp)|(trad)|(latin)|cyril/i.exec(words);
  const [firstWord = ""] = words.split(/[ -]/);
  const language =
    codeNamed("language", words) ?? parseTag(firstWord)?.language ?? codeNamed("language", firstWord);
  const region = codeNamed("region", country) ?? (country.length === 2 && country);
  const parts = [
    language,
    script && (script[1] ? "Hans" : script[2] ? "Hant" : script[3] ? "Latn" : "Cyrl"),
    region,
  ];
  return language ? parts.filter(Boolean).join("-") : "";
}

/** Reads a tag or a POSIX name, or else a name as Android, Java or Windows spell it. */
export function guessTag(text: string): LanguageTag | undefined {
  if (text.length > MAX_NAME_LENGTH) return undefined;
  const plain = text
    .replace(/^(\w+?)(_\w*?)_?#([a-z]{4}\b|[a-z]{4}(?=_))?.*/i, "$1-$3$2") // zh_CN_#Hans
    .replace(/^b\+|(?<=-)r(?=[A-Z]{2}$)|(?<=^(..)_\1)_NY$|(?<=_(..))_\2$/gi, "") // b+sr+Latn, zh-rCN, ja_JP_JP
    .replace(/^no_NO_NY/, "nn_NO")
    .replace(/^zh.ch([st])$/i, "zh-Han$1")
    .replace(/[-_+]+/g, "-")
    .replace(/-$/, "")
    .replace(/(?<=^en-)uk\b/i, "GB");
  const tag = parseTag(plain);
  if (!tag) return /^[a-z]{4}/i.test(text) ? parseTag(fromEnglishNames(text)) : undefined;
  if (LOCALES.includes(`;${tag.language} `)) return tag;
  // The engine knows ISO 639's codes of three letters, and those that were withdrawn.
  const windows = WINDOWS_CODES.split(` ${tag.language} `)[1]?.split(" ")[0];
  const usual = parseTag(windows ?? Intl.getCanonicalLocales(tag.language)[0]!)!;
  return {
    ...tag,
    language: usual.language,
    script: tag.script || usual.script,
    region: tag.region || usual.region,
  };
}
