import { supportedLocales } from "@loc/glibc";
import { addCatalog } from "@loc/messages";
import { askLoc } from "../messages/ask-loc.ts";
import { askGlibc, install, poHeader, type Question } from "../messages/glibc-gettext.ts";
import type { Suite } from "../suite.ts";

const DOMAIN = "fallback";
const FOLDERS = "sr_RS@latin sr@latin sr_RS sr de_CH de_DE@euro de ca@valencia ca nb pt_BR".split(" ");
const ENTRIES = [
  ...FOLDERS,
  ..."C POSIX xx german no_NO de_AT.UTF-8 sr_ME.utf8@latin ca_ES@valencia pt".split(" "),
  "",
];

/** Message `n` is in the folders whose bits are set in `n`, and its translation is the folder's name. */
function catalogOf(folder: string): string {
  const numbers = Array.from({ length: 2 ** FOLDERS.length }, (_, n) => n);
  const held = numbers.filter((n) => (n >> FOLDERS.indexOf(folder)) & 1);
  return poHeader() + held.map((n) => `msgid "${n}"\nmsgstr "${folder}"\n`).join("");
}

const toQuestions = (messages: number[]): Question[] => messages.map((n) => [String(n)]);
let added = false;

/** Which catalog answers, message by message, under a locale's name and a `LANGUAGE` list. */
export default {
  *cases(random) {
    for (const folder of FOLDERS) install(DOMAIN, folder, catalogOf(folder));
    // glibc 2.36 heeds LANGUAGE in C.UTF-8, unlike later releases and loc.
    const names = supportedLocales().flatMap(({ name }) => (name === "C.UTF-8" ? [] : name));
    const served = names.filter((name) => /^(sr|de|ca|nb|pt)_/.test(name));
    for (const locale of ["C", "POSIX", "german", ...names, ...Array<string[]>(20).fill(served).flat()]) {
      for (const language of ["", random.sample(ENTRIES, random.int(2, 5)).join(":")]) {
        const messages = Array.from({ length: 6 }, () => random.int(0, 2 ** FOLDERS.length - 1));
        yield [locale, [language, messages], askGlibc(locale, language, DOMAIN, toQuestions(messages))];
      }
    }
  },
  ask(locale, language, messages) {
    if (!added) for (const folder of FOLDERS) addCatalog(DOMAIN, folder, catalogOf(folder));
    added = true;
    return askLoc(locale, language, DOMAIN, toQuestions(messages));
  },
  recorded: 400,
} satisfies Suite<[language: string, messages: number[]]>;
