import { defineLocale } from "@loc/core";
import { libc, selectLocale } from "@loc/glibc";
import { rpmatch } from "@loc/messages";
import type { Suite } from "../suite.ts";

const REG_EXTENDED = 1;
const REGEX_SIZE = 64;
const CLASSES = "alpha alnum blank space print graph punct cntrl upper lower digit xdigit".split(" ");
const TOKENS = [
  ...String.raw`a b ä 😀 . ^ $ | ( ) (a|b) (ä) * + ? {2} {1,2} {,1} {2,} {2,1} { } ] \. \( \w \W \s \< \> \d`.split(
    " ",
  ),
  ...String.raw`[ab] [^a] []a] [^]] [a-] [-a] [a-c] [c-a] [\] [[.-.]a] [[=b=]] [[] [ [[:odd:]] [^[:alpha:]1]`.split(
    " ",
  ),
  ...CLASSES.map((name) => `[[:${name}:]]`),
];
const CHARACTERS = [..."aaabbcdäÄ😀1٣ \t\u00A0.-]\\(_€"];

const regcomp = libc("int regcomp(void *, const char *, int)");
const regexec = libc("int regexec(void *, const char *, size_t, void *, int)");
const regfree = libc("void regfree(void *)");

function glibcMatches(expression: string, answers: readonly string[]): unknown {
  const regex = Buffer.alloc(REGEX_SIZE);
  if (regcomp(regex, expression, REG_EXTENDED)) return { error: "EINVAL" };
  const matches = answers.map((answer) => (regexec(regex, answer, 0, null, 0) ? 0 : 1));
  regfree(regex);
  return matches.join("");
}

let defined = 0;

/** Random expressions as a private locale's `yesexpr`, against glibc's `regcomp` and `regexec`. */
export default {
  *cases(random) {
    selectLocale("C.UTF-8");
    for (let i = 0; i < 1500; i++) {
      const expression = random.maybe("^") + random.sample(TOKENS, random.int(1, 3)).join("");
      const answers = Array.from({ length: 12 }, () => random.sample(CHARACTERS, random.int(0, 3)).join(""));
      yield ["C.UTF-8", [expression, answers], glibcMatches(expression, answers)];
    }
  },
  ask(_, yesexpr, answers) {
    const name = `xx_XX@yes${defined++}`;
    const categories = { LC_MESSAGES: { values: { yesexpr, noexpr: "^" } } };
    defineLocale(name, { format: "loc-locale", version: 1, codeset: "UTF-8", categories });
    return answers.map((answer) => rpmatch(answer, name)).join("");
  },
  recorded: 300,
} satisfies Suite<[expression: string, answers: string[]]>;
