import { readFileSync } from "node:fs";
import { CODESET, LC_ALL, nl_langinfo, setlocale } from "@loc/core";
import { currentCodeset, supportedLocales, trySetLocale } from "@loc/glibc";
import type { Suite } from "../suite.ts";

const CODESET_SPELLINGS =
  "utf8 UTF8 utf-8 latin1 L2 ISO8859-1 iso885915 ISO_8859-7 euccn eucJP windows-1251 cp936".split(" ");
const REFUSED = [
  "xx_YY",
  "../de_DE",
  "de_DE/",
  "de_DE.nonesuch",
  "de_XX",
  "C@euro",
  "japanese.sjis",
  "LC_TIME=de_DE",
];

/** `setlocale`: each spelling that glibc accepts comes back the same and means the same codeset. */
export default {
  *cases(random) {
    const aliases = readFileSync("/usr/share/locale/locale.alias", "latin1").match(/^[^#\s]+/gm)!;
    const names = [
      "C",
      "POSIX",
      "eo_XX",
      ...aliases,
      ...aliases.map((alias) => alias.toUpperCase()),
      ...REFUSED,
    ];
    for (const { name, codeset } of supportedLocales()) {
      const [, base, modifier] = /([^.@]+)[^@]*(.*)/.exec(name)!;
      const spellings = [codeset, ...random.sample(CODESET_SPELLINGS, 4)];
      names.push(name, `${base}@other`, ...spellings.map((spelling) => `${base}.${spelling}${modifier}`));
    }
    for (const name of names) {
      const accepted = trySetLocale(name);
      if (accepted) yield ["C", [name], [accepted, currentCodeset()]];
      // loc accepts more spellings than glibc, so only these must be refused.
      else if (REFUSED.includes(name)) yield ["C", [name], null];
    }
  },
  ask(_, name) {
    const accepted = setlocale(LC_ALL, name);
    const answer = accepted && [accepted, nl_langinfo(CODESET)];
    setlocale(LC_ALL, "C");
    return answer;
  },
  recorded: 600,
} satisfies Suite<[name: string]>;
