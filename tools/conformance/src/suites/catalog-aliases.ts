import { codesetAliases, iconv } from "@loc/glibc";
import { askCatalog } from "../messages/ask-loc.ts";
import { ONE_BYTE, TWO_BYTE } from "../messages/charsets.ts";
import { askGlibc, install, poHeader } from "../messages/glibc-gettext.ts";
import type { Suite } from "../suite.ts";

const LOCALE = "en_US.UTF-8";
const LETTERS = [..."äłğðœșþ€ĉņŵāжіқαשبกაա中あ한"];

/** A catalog that names its charset by any of glibc's other names for it, but the numbers of the OSF's registry. */
export default {
  *cases() {
    for (const charset of [...ONE_BYTE, ...TWO_BYTE]) {
      const text = Buffer.concat(
        LETTERS.flatMap((letter) => iconv(Buffer.from(letter), "UTF-8", charset) ?? []),
      );
      for (const [i, alias] of codesetAliases(charset).entries()) {
        if (alias.startsWith("OSF")) continue;
        const po = Buffer.concat([
          Buffer.from(`${poHeader(alias)}msgid "m"\nmsgstr "`),
          text,
          Buffer.from('"\n'),
        ]);
        const domain = `${charset}-${i}`;
        if (install(domain, "xx", po))
          yield [LOCALE, [alias, po.toString("base64")], askGlibc(LOCALE, "xx", domain, [["m"]])];
      }
    }
  },
  ask: (locale, _, base64) => askCatalog(locale, Buffer.from(base64, "base64"), [["m"]]),
  recorded: 60,
} satisfies Suite<[alias: string, base64: string]>;
