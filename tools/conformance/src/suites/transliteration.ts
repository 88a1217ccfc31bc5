import { fitToCodeset, transliterate, wcstombs } from "@loc/ctype";
import { currentCodeset } from "@loc/glibc";
import { eachCtype } from "../ctype/distinct-locales.ts";
import { iconvText, textOfRange } from "../ctype/glibc-text.ts";
import { digest } from "../ctype/properties.ts";
import type { Case, Suite } from "../suite.ts";

type Args = [target: "ASCII" | "codeset", first: number, end: number];

/** No rule is for a character past the first plane of ideographs. */
const END_OF_RULES = 0x30000;
const BLOCK = 0x800;
/** Where a locale has no `?`, each character without a rule is a case of its own. So only some blocks are split. */
const REFUSED_BLOCKS = [0, 0x1800, 0x2000, 0x3000, 0xf800, 0x1d000, 0x2f800];

/** A range as one case or, if glibc refuses it, as its halves. */
function* compareRange(locale: string, [target, first, end]: Args): Generator<Case<Args>> {
  const to = `${target === "ASCII" ? target : currentCodeset()}//TRANSLIT`;
  const bytes = iconvText(textOfRange(first, end), to);
  if (bytes || end - first === 1 || !REFUSED_BLOCKS.includes(first - (first % BLOCK))) {
    yield [locale, [target, first, end], bytes ? digest(bytes) : { error: "EILSEQ" }];
    return;
  }
  yield* compareRange(locale, [target, first, (first + end) / 2]);
  yield* compareRange(locale, [target, (first + end) / 2, end]);
}

/** `iconv -t ...//TRANSLIT` of each character in each distinct `LC_CTYPE`: to ASCII, and to the locale's own codeset. */
export default {
  *cases() {
    for (const locale of eachCtype()) {
      for (let first = 0; first < END_OF_RULES; first += BLOCK) {
        yield* compareRange(locale, ["ASCII", first, first + BLOCK]);
        if (currentCodeset() !== "UTF-8") yield* compareRange(locale, ["codeset", first, first + BLOCK]);
      }
    }
  },
  ask(locale, target, first, end) {
    const text = textOfRange(first, end);
    return digest(
      target === "ASCII" ? transliterate(text, locale) : wcstombs(fitToCodeset(text, locale), locale),
    );
  },
  recorded: 800,
} satisfies Suite<Args>;
