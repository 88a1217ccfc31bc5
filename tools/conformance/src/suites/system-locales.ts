import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { categoryNames, CODESET, localeOrigin, nl_langinfo } from "@loc/core";
import { iswctype, transliterate } from "@loc/ctype";
import { currentCodeset, langinfo, libc, selectLocale } from "@loc/glibc";
import { useSystemLocales } from "@loc/system";
import { gmtime, strftime } from "@loc/time";
import { nearTexts } from "../collate/near-texts.ts";
import { askOrder, neighbours } from "../collate/neighbours.ts";
import { COMMON_PIECES } from "../collate/pieces.ts";
import { iconvText } from "../ctype/glibc-text.ts";
import { dropSystemSource } from "../private/glibc-localedef.ts";
import { OFFICE_KEYWORDS, OFFICE_RULES } from "../private/office-locale.ts";
import type { Random } from "../random.ts";
import type { Case, Suite } from "../suite.ts";
import { glibcStrftime } from "../time/glibc-time.ts";

const wctype = libc("uint64_t wctype(const char *)");
const glibcIswctype = libc("int iswctype(uint32_t, uint64_t)");

const FORMAT = "%c|%x|%r|%a %b";
const ITEMS = { CRNCYSTR: 0x4000f, YESEXPR: 0x50000, _NL_NAME_NAME_MISS: 0x80004 } as const;
const LOCALES = [
  ["office_DE.utf8", "UTF-8"],
  ["office_DE@euro", "ISO-8859-15"],
] as const;

const ANSWERS = {
  sources: (locale: string) => categoryNames().map((category) => localeOrigin(category, locale).source),
  items: (locale: string) =>
    [CODESET, ...Object.keys(ITEMS)].map((item) => nl_langinfo(item as "CODESET", locale)),
  date: (locale: string, seconds: number) => strftime(FORMAT, seconds * 1000, { locale, timeZone: "UTC" }),
  character: (locale: string, text: string) => [iswctype(text, "vowel", locale), transliterate(text, locale)],
  order: askOrder,
};

type Question = [kind: keyof typeof ANSWERS, ...args: unknown[]];

/** Compiles the locales into a folder, in either byte order, and into an archive under a prefix. */
function install(root: string): { folder: string; others: string[] } {
  const [folder, swapped, prefix] = ["folder", "swapped", "prefix"].map((name) => join(root, name)) as [
    string,
    string,
    string,
  ];
  const archiveFolder = join(prefix, "usr/lib/locale");
  for (const path of [folder, swapped, archiveFolder]) mkdirSync(path, { recursive: true });
  const input = OFFICE_KEYWORDS + OFFICE_RULES;
  for (const [name, charmap] of LOCALES) {
    execFileSync("localedef", ["-f", charmap, join(folder, name)], { input });
    execFileSync("localedef", ["-f", charmap, "--big-endian", join(swapped, name)], { input });
    execFileSync("localedef", [`--prefix=${prefix}`, "--add-to-archive", join(folder, name)]);
  }
  return { folder, others: [join(archiveFolder, "locale-archive"), swapped] };
}

function askGlibc(locale: string, random: Random): Case<Question>[] {
  selectLocale(locale);
  const times = Array.from({ length: 100 }, () => random.int(0, 2 ** 31));
  const texts = nearTexts(random, [...COMMON_PIECES, ..."zzzZab---"], 500);
  const items = [currentCodeset(), ...Object.values(ITEMS).map(langinfo)];
  const character = (text: string): unknown[] => [
    glibcIswctype(text.codePointAt(0), wctype("vowel")) !== 0,
    iconvText(text, "ASCII//TRANSLIT")!.toString(),
  ];
  return [
    [locale, ["sources"], categoryNames().map(() => "system")],
    [locale, ["items"], items],
    ...times.map((time): Case<Question> => [
      locale,
      ["date", time],
      glibcStrftime(FORMAT, gmtime(time * 1000)),
    ]),
    ...Array.from("abäz§€", (text): Case<Question> => [locale, ["character", text], character(text)]),
    ...Array.from(neighbours(locale, texts), ([, pair, order]): Case<Question> => [
      locale,
      ["order", ...pair],
      order,
    ]),
  ];
}

/**
 * An administrator's locale with its own dates, order and characters, as glibc's `localedef` installs it. glibc
 * answers from the folder, since it reads no archive but the system's. loc answers from each place in turn.
 */
export default {
  *cases(random) {
    const root = mkdtempSync(join(tmpdir(), "loc-system-"));
    const { LOCPATH } = process.env;
    try {
      const { folder, others } = install(root);
      process.env.LOCPATH = folder;
      const cases = LOCALES.flatMap(([name]) => askGlibc(name, random));
      for (const place of [folder, ...others]) {
        useSystemLocales({ paths: [place] });
        yield* cases;
      }
    } finally {
      if (LOCPATH === undefined) delete process.env.LOCPATH;
      else process.env.LOCPATH = LOCPATH;
      selectLocale("C");
      dropSystemSource();
      rmSync(root, { recursive: true });
    }
  },
  ask: (locale, kind, ...args) => Reflect.apply(ANSWERS[kind], undefined, [locale, ...args]),
  recorded: 0,
} satisfies Suite<Question>;
