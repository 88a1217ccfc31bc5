import "@loc/ctype";
import { selectLocale } from "@loc/glibc";
import { convertPieces } from "../ctype/convert-pieces.ts";
import {
  FILE_CODESETS,
  glibcOutcome,
  MULTIBYTE_CODESETS,
  outcome,
  randomFile,
  randomPair,
  randomSuffix,
  RARE_CODESETS,
} from "../ctype/random-files.ts";
import type { Suite } from "../suite.ts";

/** The bytes are in hexadecimal, cut into pieces by spaces. */
type Args = [from: string, to: string, pieces: string];

const LOCALES = [
  "C",
  "C.UTF-8",
  "de_DE.UTF-8",
  "tr_TR.UTF-8",
  "tr_TR",
  "ru_RU.KOI8-R",
  "ja_JP.EUC-JP",
  "vi_VN",
];
const CODESETS = [
  ...FILE_CODESETS,
  ...MULTIBYTE_CODESETS,
  ...RARE_CODESETS,
  "ASCII",
  "LATIN1",
  "KOI8-R",
  ...Array<string>(6).fill("UTF-8"),
];
const SUFFIXES = ["", "", "//TRANSLIT", "//IGNORE", "//TRANSLIT//IGNORE"];

/** Random conversions of whole and damaged text in pieces: the output, and the offset of any error. */
export default {
  *cases(random) {
    for (const locale of LOCALES) {
      selectLocale(locale);
      for (let i = 0; i < 1500; i++) {
        const [from, to] = randomPair(random, CODESETS);
        const suffix = randomSuffix(random, SUFFIXES, to);
        const bytes = randomFile(random, from, to, 8);
        const pieces = bytes.toString("hex").replace(/../g, (byte) => byte + random.maybe(" "));
        yield [locale, [from, to + suffix, pieces], glibcOutcome(bytes, from, to + suffix)];
      }
    }
  },
  ask(locale, from, to, pieces) {
    const input = pieces.split(" ").map((piece) => Buffer.from(piece, "hex"));
    const { output, offset } = convertPieces(input, { from, to, locale });
    return outcome(from, to, output, offset);
  },
  recorded: 800,
} satisfies Suite<Args>;
