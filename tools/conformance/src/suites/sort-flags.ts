import { iconv, supportedLocales } from "@loc/glibc";
import { nearTexts } from "../collate/near-texts.ts";
import { COMMON_PIECES } from "../collate/pieces.ts";
import { fieldMakers, randomLines, randomOrder } from "../collate/sort-questions.ts";
import { LOC, runScript } from "../run-script.ts";
import type { Suite } from "../suite.ts";

/** `input` has a byte in each character. */
type Args = [variables: string, script: string, input: string];

const CASES_PER_SETTING = 8;

/** The locale that ends up as `LC_COLLATE`, and the variables that lead there. */
const SETTINGS: readonly (readonly [locale: string, variables: string])[] = [
  ["C", ""],
  ["C", "LC_NUMERIC=ps_AF LC_TIME=vi_VN LC_CTYPE=de_DE"],
  ["sv_SE.UTF-8", "LANG=de_DE.UTF-8 LC_COLLATE=sv_SE.UTF-8 LC_TIME=fr_FR"],
  ...[
    "en_US.UTF-8",
    "de_DE.UTF-8",
    "fr_FR.UTF-8",
    "tr_TR.UTF-8",
    "tr_TR",
    "fr_FR",
    "ru_RU.KOI8-R",
    "ja_JP.EUC-JP",
  ].map((locale) => [locale, `LANG=${locale}`] as const),
];

/** `S` is the command under test with the flags, and `G` is GNU's. Messages are translated, so only numbers count. */
const SCRIPTS = [
  "S",
  "S",
  "S",
  "S -S 2 -T .; ls",
  "cat > a; S -o a a - a < a; cat a",
  "cat > a; head -c 3000 a | G > b; G a > c; S -m b - c b < c",
  "cat > a; G a > b; S -c b; echo $?; cat a >> b; S -C b; echo $?; S -c b 2>&1 | head -n 1 | cut -s -d: -f3 | tr -cd 0-9",
];

/** Spellings, and errors, that the random flags leave out. */
const FIXED = [
  "--ignore-leading-blanks --dictionary-order --ignore-case --reverse --unique",
  "--key=2,2 --field-separator : --numeric-sort --stable --buffer-size=1% --temporary-directory .",
  "--general-numeric-sort --zero-terminated",
  "--human-numeric-sort --merge",
  "--month-sort --output=/dev/stdout",
  "--version-sort --ignore-nonprinting",
  "--sort=human-numeric",
  "--numeric --rev",
  "-k 2n -nrk1,1 - -t: -",
  "-t '\\0' -k99999999999999999999",
  "--check",
  "--check=quiet",
  ...[
    "-k0",
    "-k1.0",
    "-k1x",
    "-t ab",
    "-t ''",
    "-t: -t,",
    "-S 1x",
    "-cC",
    "-c -o a",
    "-c - -",
    "nonesuch",
    "< .",
  ],
];

/** The built `loc sort` against GNU `sort`, with random flags on lines of fields. */
export default {
  *cases(random) {
    for (const [i, [locale, variables]] of SETTINGS.entries()) {
      const codeset = supportedLocales().find(({ name }) => name === locale)?.codeset ?? "UTF-8";
      const words = nearTexts(random, COMMON_PIECES.slice(0, 70), 12).flatMap(
        (text) => iconv(Buffer.from(text), "UTF-8", codeset)?.toString("latin1") ?? [],
      );
      const makers = fieldMakers(random, variables, words);
      const questions = Array.from({ length: CASES_PER_SETTING }, (): Args => {
        const { flags, separator } = randomOrder(random);
        const quoted = flags.map((flag) => `'${flag}'`).join(" ");
        const script = random
          .pick(SCRIPTS)
          .replace(/(?<!-)\bS\b/g, `"$@" ${quoted}`)
          .replaceAll(" G ", ` sort ${quoted} `);
        const lines = randomLines(random, makers, separator);
        // Under -z, lines hold newlines.
        const input = lines.reduce(
          (all, line) => all + (flags.includes("-z") && random.int(0, 5) ? "\0" : "\n") + line,
        );
        return [variables, script, input];
      });
      for (const flags of FIXED.filter((_, number) => number % SETTINGS.length === i)) {
        // Through a pipe, since GNU's cannot open /dev/stdout on the socket that Node gives a child.
        const script = `{ "$@" ${flags}; echo $?; } | cat`;
        questions.push([variables, script, randomLines(random, makers, ":").join("\n")]);
      }
      for (const [, script, input] of questions) {
        const args: Args = [variables, `{ ${script}; } 2>/dev/null`, input];
        yield [locale, args, runScript(["sort"], ...args)];
      }
    }
  },
  ask: (_, ...args) => runScript([...LOC, "sort"], ...args),
  recorded: 0,
} satisfies Suite<Args>;
