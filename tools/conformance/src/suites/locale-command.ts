import { categoryNames } from "@loc/core";
import { supportedLocales } from "@loc/glibc";
import { LOC, runScript } from "../run-script.ts";
import type { Suite } from "../suite.ts";

// glibc lists its tables and its wide copies of values too. They are no locale source's keywords.
const INTERNAL = "^(ctype-|map-to-|nonascii-|duo_|uno_|conversion_rate|time-era-|collate-[nrs]|.*-wc=)";
const EVERY_KEYWORD = `"$@" -ck ${categoryNames().join(" ")} | grep -aEv '${INTERNAL}'`;
const SOME_VALUES = `"$@" charmap grouping crncystr era alt_digits am_pm week-1stday yesexpr frac_digits LC_PAPER LC_NAME`;
const TELLING = [
  "C",
  "C.UTF-8",
  "ja_JP.UTF-8",
  "ja_JP.EUC-JP",
  "th_TH",
  "de_DE@euro",
  "el_GR.UTF-8",
  "fa_IR",
  "zh_TW",
];

/** The built `loc locale`, against glibc's `locale`. */
export default {
  *cases(random) {
    const all = supportedLocales();
    const utf8 = all.filter(({ codeset }) => codeset === "UTF-8").map(({ name }) => name);
    // glibc prints each category in its own codeset and loc all in that of LC_CTYPE, so mixtures stay with UTF-8.
    const mixture = (): string =>
      ["LANG", "LC_CTYPE", ...random.sample(categoryNames().slice(1), 5)]
        .map((name) => `${name}=${random.pick(utf8)}`)
        .join(" ");
    const settings = [
      ...[...TELLING, ...random.sample(all, 20).map(({ name }) => name)].map((name) => `LANG=${name}`),
      ...Array.from({ length: 8 }, mixture),
      `${mixture()} LC_ALL=sv_SE.UTF-8 LANGUAGE=fr:de`,
      "LANG= LC_NAME= LC_TIME=de_DE.UTF-8",
      "",
    ];
    const questions: [string, string][] = [
      ...settings.map((variables): [string, string] => [variables, EVERY_KEYWORD]),
      ...settings.slice(-6).map((variables): [string, string] => [variables, `"$@"; ${SOME_VALUES}`]),
      ["LANG=ja_JP.UTF-8", SOME_VALUES],
      ["", `"$@" -a`],
      ["LANG=en_US.UTF-8", `"$@" -a`],
      ["", `LANG='a b$' LC_TIME='x "y' "$@" 2>/dev/null`],
    ];
    for (const args of questions) yield ["C", args, runScript(["locale"], ...args)];
  },
  ask: (_, ...args) => runScript([...LOC, "locale"], ...args),
  recorded: 0,
} satisfies Suite<[variables: string, script: string]>;
