import { memoize } from "../memoize.ts";
import { parseTag } from "./language-tag.ts";
import { splitName } from "./name-parts.ts";
import { supportedNames } from "./supported-locales.ts";

/** Windows' abbreviations that are no ISO 639 codes, and their tags. */
export const WINDOWS_ABBREVIATIONS: ReadonlyMap<string, string> = new Map([
  ["enu", "en"],
  ["ena", "en-au"],
  ["enc", "en-ca"],
  ["dea", "de-at"],
  ["des", "de-ch"],
  ["frc", "fr-ca"],
  ["esp", "es"],
  ["esn", "es"],
  ["esm", "es-mx"],
  ["ptb", "pt"],
  ["ptg", "pt-pt"],
  ["chs", "zh"],
  ["cht", "zh-tw"],
  ["sve", "sv"],
  ["plk", "pl"],
  ["csy", "cs"],
  ["sky", "sk"],
  ["trk", "tr"],
]);

const SCRIPT_WORDS: readonly (readonly [word: RegExp, script: string])[] = [
  [/simp/i, "hans"],
  [/trad/i, "hant"],
  [/cyril/i, "cyrl"],
  [/latin/i, "latn"],
];

/** Drops what Windows and the engine spell differently: "and" or "&", Hong Kong's "S.A.R.", and punctuation. */
function comparable(englishName: string): string {
  return englishName.toLowerCase().replace(/ and | s\.?a\.?r.*|[^a-z]/g, "");
}

/** The codes of glibc's languages or regions, by their English names, which the engine knows. */
const codesByName = /* @__PURE__ */ memoize((type) => {
  const names = new Intl.DisplayNames("en", { type: type as "language" | "region" });
  const codes = supportedNames()
    .map((name) => splitName(name)![type === "region" ? "territory" : "language"])
    .filter((code) => code !== "" && code !== "C");
  return new Map([...new Set(codes)].map((code) => [comparable(names.of(code)!), code]));
});

/** The tag for a name of Windows' C library, such as `Serbian (Latin)_Serbia.1250`. */
export function tagForWindowsName(name: string): string | undefined {
  const withoutCodePage = name.replace(/\.[\w-]+$/, "");
  const [words = "", country = ""] = withoutCodePage.split("_");
  const [firstWord = ""] = words.split(/[ -]/);
  const languages = codesByName("language");
  const language =
    languages.get(comparable(words)) ?? languages.get(comparable(firstWord)) ?? parseTag(firstWord)?.language;
  const script = SCRIPT_WORDS.find(([word]) => word.test(words))?.[1];
  const region = codesByName("region").get(comparable(country));
  return language && [language, script, region].filter(Boolean).join("-");
}
