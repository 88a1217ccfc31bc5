import { askCatalog } from "../messages/ask-loc.ts";
import { askGlibc, install, poHeader, type Question } from "../messages/glibc-gettext.ts";
import type { Random } from "../random.ts";
import type { Suite } from "../suite.ts";

const LOCALE = "en_US.UTF-8";
const OPERATORS = "|| && == != < > <= >= + - * + - *".split(" ");
const NUMBERS = "0 1 2 3 010 100 4294967296 9007199254740993 18446744073709551615 18446744073709551618".split(
  " ",
);
const COUNTS = [..."0 1 2 3 7 11 101 1024 4294967297 9007199254740993 18446744073709551615".split(" ")];
const QUESTIONS = COUNTS.map((count): Question => ["m", count]);

/** A random rule. It never divides by zero, for which glibc kills the process. */
function expression(random: Random, depth: number): string {
  if (depth === 0) return random.pick(["n", "n", random.pick(NUMBERS)]);
  const inner = (): string => expression(random, random.int(0, depth - 1));
  const space = random.maybe(" ");
  return random.pick([
    () => inner() + space + random.pick(OPERATORS) + space + inner(),
    () => `(${inner()}${random.pick(OPERATORS)}${inner()})`,
    () => `${inner()} ${random.pick("/%")} ${random.int(1, 12)}`,
    () => `${inner()} ? ${inner()} : ${inner()}`,
    () => `!${inner()}`,
  ])();
}

function catalogOf(pluralForms: string): string {
  const forms = [0, 1, 2, 3, 4, 5].map((form) => `msgstr[${form}] "${form}"\n`);
  return `${poHeader("UTF-8", pluralForms)}msgid "m"\nmsgid_plural "ms"\n${forms.join("")}`;
}

/** The form that a random plural rule chooses for each of `COUNTS`, in C's unsigned arithmetic. */
export default {
  *cases(random) {
    const headers = [
      "",
      "plural=n;",
      "nplurals=3;",
      "nplurals=INTEGER; plural=EXPRESSION;",
      "plural=n; nplurals= 3",
    ];
    while (headers.length < 600) {
      const rule = expression(random, 5);
      headers.push(
        `nplurals=${random.int(4, 7)}; plural=${random.int(0, 4) ? `(${rule}) % 7` : rule}${random.maybe(";")}`,
      );
    }
    for (const [i, header] of headers.entries()) {
      install(`plural${i}`, "xx", catalogOf(header));
      yield [LOCALE, [header], askGlibc(LOCALE, "xx", `plural${i}`, QUESTIONS).join("")];
    }
  },
  ask: (locale, header) => askCatalog(locale, catalogOf(header), QUESTIONS).join(""),
  recorded: 300,
} satisfies Suite<[pluralForms: string]>;
