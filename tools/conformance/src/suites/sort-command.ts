import { iconv, supportedLocales } from "@loc/glibc";
import { nearTexts } from "../collate/near-texts.ts";
import { COMMON_PIECES, ownPieces, repertoire } from "../collate/pieces.ts";
import type { Random } from "../random.ts";
import { LOC, runScript } from "../run-script.ts";
import type { Suite } from "../suite.ts";

/** `input` has a byte in each character. */
type Args = [variables: string, script: string, input: string];

/** The locale that ends up as `LC_COLLATE`, and the variables that lead there. */
const SETTINGS: readonly (readonly [locale: string, variables: string])[] = [
  ["C", ""],
  ["C.UTF-8", "LANG=de_DE.UTF-8 LC_COLLATE=C.UTF-8"],
  ["en_US.UTF-8", "LANG=en_US.UTF-8"],
  ["sv_SE.UTF-8", "LANG=de_DE.UTF-8 LC_COLLATE=sv_SE.UTF-8"],
  ["cs_CZ.UTF-8", "LANG=C LC_COLLATE=sv_SE.UTF-8 LC_ALL=cs_CZ.UTF-8"],
  ["da_DK.UTF-8", "LANG=da_DK.UTF-8 LC_COLLATE= LC_CTYPE=C"],
  ["fr_CA.UTF-8", "LC_COLLATE=fr_CA.UTF-8 LC_CTYPE=ru_RU.KOI8-R"],
  ["de_DE@euro", "LANG=en_US.UTF-8 LC_COLLATE=de_DE@euro"],
  ...["ja_JP.UTF-8", "th_TH.UTF-8", "ru_RU.KOI8-R", "el_GR", "th_TH", "yi_US", "ja_JP.EUC-JP", "ko_KR.EUC-KR"]
    .concat("zh_CN.GBK", "zh_CN.GB18030", "zh_TW", "zh_TW.EUC-TW", "zh_HK")
    .map((locale) => [locale, `LANG=${locale}`] as const),
];

/** `"$@"` is the command under test. */
const SCRIPTS = ['"$@" -r', '"$@" -u', '"$@" -ru', 'cat > a; echo z | "$@" a - a'];
const CLOSED_PIPE = 'seq 200000 | "$@" | head -1';

/** Lines in the locale's codeset, with repeats, stray bytes and sometimes NULs, and no newline at the end. */
function randomInput(random: Random, locale: string): string {
  const codeset = supportedLocales().find(({ name }) => name === locale)?.codeset ?? "UTF-8";
  const own = codeset === "UTF-8" ? ownPieces(locale) : repertoire(codeset);
  const texts = nearTexts(random, [...COMMON_PIECES, ...random.sample(own, 150), "\r"], 300);
  const lines = texts.flatMap((text) => iconv(Buffer.from(text), "UTF-8", codeset)?.toString("latin1") ?? []);
  const leastByte = random.pick([0, 0x80, 0x80]);
  const damaged = random.sample(lines, 100).map((line) => {
    const at = random.int(0, line.length);
    return (
      line.slice(0, at) +
      String.fromCharCode(random.pick([leastByte, random.int(0x80, 0xff)])) +
      line.slice(at)
    );
  });
  return random.sample([...lines, ...damaged, ...random.sample(lines, 50), "", ""], Infinity).join("\n");
}

/** The built `loc sort`, against GNU `sort`. */
export default {
  *cases(random) {
    const questions = SETTINGS.flatMap(([locale, variables]) =>
      ['"$@"', random.pick(SCRIPTS)].map((script): [string, Args] => [
        locale,
        [variables, script, randomInput(random, locale)],
      ]),
    );
    questions.push(["C", ["", '"$@"', ""]], ["C", ["", CLOSED_PIPE, ""]]);
    for (const [locale, args] of questions) yield [locale, args, runScript(["sort"], ...args)];
  },
  ask: (_, ...args) => runScript([...LOC, "sort"], ...args),
  recorded: 0,
} satisfies Suite<Args>;
