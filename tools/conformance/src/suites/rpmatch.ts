import { currentCodeset, eachLocale, iconv, langinfo, libc } from "@loc/glibc";
import { rpmatch } from "@loc/messages";
import type { Suite } from "../suite.ts";

const MESSAGES = 0x50000;
const COMMON = ["", " y", "y", "yes", "N", "no\n", "ja", "oui", "Sí", "нет", "はい", "1", "0", "+", "-", "?"];

const glibcRpmatch = libc("int rpmatch(void *)");

/** Each locale's own words, every character of its expressions, and answers from other languages. */
export default {
  *cases() {
    for (const locale of eachLocale()) {
      const [yesexpr = "", noexpr = "", ...words] = [0, 1, 2, 3].map((i) => langinfo(MESSAGES + i));
      const spellings = words.flatMap((word) => [word, word.toUpperCase(), `${word}!`]);
      for (const answer of new Set([...COMMON, ...spellings, ...yesexpr, ...noexpr])) {
        const bytes = iconv(Buffer.from(`${answer}\0`), "UTF-8", currentCodeset());
        if (bytes) yield [locale, [answer], glibcRpmatch(bytes)];
      }
    }
  },
  ask: (locale, answer) => rpmatch(answer, locale),
  recorded: 2000,
} satisfies Suite<[answer: string]>;
