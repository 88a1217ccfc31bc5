import { readFileSync } from "node:fs";
import { LC_ALL, setlocale } from "@loc/core";
import { iswalpha, mbstowcs, transliterate, wcstombs, wcswidth } from "@loc/ctype";
import type { Area, Race } from "../area.ts";
import { glibc, js, read, startUp } from "../timers.ts";

const LOCALE = "de_DE.UTF-8";
const WORDS = "/usr/share/dict/ngerman";
const PAGE_LENGTH = 1000;
const TEXT_LENGTH = 500_000;

const GERMAN = "Zwölf Boxkämpfer jagen Viktor quer über den großen Sylter Deich. ";
const RUSSIAN = "Съешь же ещё этих мягких французских булок, да выпей чаю. ";
const JAPANESE = "色は匂へど散りぬるを、我が世誰ぞ常ならむ。2026年12月 ";
const CHINESE = "天地玄黄，宇宙洪荒。日月盈昃，辰宿列张。2026年12月 ";

/** Each locale with a text in its codeset, and the name of the nearest encoding that `TextDecoder` has. */
const CONVERSIONS = [
  [LOCALE, GERMAN, "utf-8"],
  ["ru_RU.KOI8-R", RUSSIAN, "koi8-r"],
  ["ja_JP.EUC-JP", JAPANESE, "euc-jp"],
  ["zh_CN.GB18030", CHINESE, "gb18030"],
] as const;

/** Every third word of Debian's `wngerman`. */
function germanWords(): string[] {
  const words = readFileSync(WORDS, "utf8").trimEnd().split("\n");
  // As if read from a file of just these.
  return words
    .filter((_, i) => i % 3 === 0)
    .join("\n")
    .split("\n");
}

function* characterRaces(): Generator<Race> {
  const words = germanWords();
  const points = Int32Array.from(words.join(""), (character) => character.codePointAt(0)!);
  setlocale(LC_ALL, LOCALE);
  yield {
    title: `iswalpha of a character in ${LOCALE}`,
    operations: points.length,
    loc: js(() => {
      let letters = 0;
      for (let i = 0; i < points.length; i++) if (iswalpha(points[i]!)) letters++;
      return letters;
    }),
    peers: { glibc: glibc("ctype", [LOCALE, "iswalpha"], words) },
  };
  yield {
    title: "wcswidth of a German word",
    operations: words.length,
    loc: js(() => words.reduce((sum, word) => sum + wcswidth(word), 0)),
    peers: { glibc: glibc("ctype", [LOCALE, "wcswidth"], words) },
  };
  yield {
    title: "transliterate of a German word",
    operations: words.length,
    loc: js(() => words.reduce((sum, word) => sum + read(transliterate(word)), 0)),
    peers: { "glibc's iconv": glibc("ctype", [LOCALE, "translit"], words) },
  };
  setlocale(LC_ALL, "C");
}

function* conversionRaces(): Generator<Race> {
  for (const [locale, sentence, label] of CONVERSIONS) {
    const bytes = wcstombs("".padEnd(TEXT_LENGTH, sentence), locale);
    const text = mbstowcs(bytes, locale);
    const decoder = new TextDecoder(label);
    yield {
      title: `mbstowcs in ${locale}, for each character of a long text`,
      operations: TEXT_LENGTH,
      loc: js(() => read(mbstowcs(bytes, locale))),
      peers: {
        glibc: glibc("ctype", [locale, "mbstowcs"], [text]),
        TextDecoder: js(() => read(decoder.decode(bytes))),
      },
    };
    yield {
      title: `wcstombs in ${locale}, for each character of a long text`,
      operations: TEXT_LENGTH,
      loc: js(() => wcstombs(text, locale).length),
      peers: { glibc: glibc("ctype", [locale, "wcstombs"], [text]) },
    };
  }
}

/** Pages of 1,000 characters: one sentence over and over, and random kanji, kana and numbers that no cache has seen. */
function* pageRaces(): Generator<Race> {
  const locale = "ja_JP.EUC-JP";
  let seed = 1;
  const below = (end: number): number => (seed = (seed * 48271) % 0x7fffffff) % end;
  const kanji = (): string => mbstowcs(Uint8Array.of(0xb0 + below(31), 0xa1 + below(94)), locale);
  const kana = (): string => String.fromCharCode(0x3041 + below(83));
  const word = (): string => (below(12) ? (below(2) ? kanji() : kana()) : String(below(3000)));
  const kinds = {
    repeated: () => "".padEnd(PAGE_LENGTH, JAPANESE),
    unseen: () => Array.from({ length: PAGE_LENGTH }, word).join("").slice(0, PAGE_LENGTH),
  };
  const decoder = new TextDecoder("euc-jp");
  for (const [kind, makePage] of Object.entries(kinds)) {
    const texts = Array.from({ length: 1000 }, makePage);
    const pages = texts.map((text) => wcstombs(text, locale));
    yield {
      title: `mbstowcs of 1,000 ${kind} characters of EUC-JP`,
      operations: pages.length,
      loc: js(() => pages.reduce((sum, page) => sum + read(mbstowcs(page, locale)), 0)),
      peers: {
        glibc: glibc("ctype", [locale, "mbstowcs"], texts),
        TextDecoder: js(() => pages.reduce((sum, page) => sum + read(decoder.decode(page)), 0)),
      },
    };
  }
}

export default {
  *races(): Generator<Race> {
    yield* characterRaces();
    yield* pageRaces();
    yield* conversionRaces();
    yield startUp("importing @loc/ctype", `import "@loc/ctype";`);
  },
  bundles: {
    "ctype, classes in de_DE": `import "@loc/ctype/locales/de_DE"; export { iswalpha } from "@loc/ctype/bare";`,
    "ctype, everything in de_DE": `import "@loc/ctype/locales/de_DE"; export * from "@loc/ctype/bare";`,
    "ctype, all locales, without conversion (so no CJK codeset)": `export { iswalpha, iswctype, toUpper, wcswidth, transliterate } from "@loc/ctype";`,
    "ctype, all locales and codesets": `export * from "@loc/ctype";`,
    "ctype, the locales' codesets alone": `export * from "@loc/ctype/locale-codesets";`,
    "ctype, all codesets alone": `export * from "@loc/ctype/codesets";`,
  },
} satisfies Area;
