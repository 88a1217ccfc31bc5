import { iconv, supportedLocales } from "@loc/glibc";
import { JOINING, randomFile, randomPair, randomSuffix, SHIFTING } from "../ctype/random-files.ts";
import type { Random } from "../random.ts";
import { LOC, runScript } from "../run-script.ts";
import type { Suite } from "../suite.ts";

/** `input` has a byte in each character. */
type Args = [variables: string, script: string, input: string];

const LOCALES = ["C", "en_US.UTF-8", "de_DE.UTF-8", "tr_TR.UTF-8", "tr_TR", "ru_RU.KOI8-R", "ja_JP.EUC-JP"];
/** `""` leaves the option out. */
const CODESETS =
  `UTF-8 utf8 UTF-8 ascii latin1 ISO8859-9 windows-1251 CP1252 cp1255 CP1258 850 MAC Shift_JIS MS932 UHC
  EUC-JP GB18030 BIG5-HKSCS UTF-16 UTF-16BE utf32 ucs2 UCS-4 utf7 ISO-2022-JP cp037 EBCDIC-US ibm1047 CP852`
    .split(/\s+/)
    .concat("", "", "");
const SUFFIXES = [
  "",
  "",
  "//",
  "//TRANSLIT",
  "//translit",
  "//IGNORE",
  "//TRANSLIT//IGNORE",
  "//IGNORE,TRANSLIT",
];

/**
 * `RUN` is the command with its flags. After an error glibc leaves part of a file, so only a success is shown.
 * It makes no file for an empty output.
 */
const SCRIPTS = [
  "RUN",
  "RUN",
  "RUN -",
  "cat > a; RUN a",
  "cat > a; : > b; RUN -o b a && cat b",
  "RUN --output=- -",
];

const FIXED: readonly Args[] = [
  ["LANG=C", 'printf a > a; "$@" -t UTF-16 a missing a', ""],
  ["LANG=C", 'printf a > a; "$@" -f UTF-8 a - a', "b\xffc"],
  ["LANG=C", '"$@" -c -f UTF-8 -t latin1', "\xe2\x82\xac"],
  ["LANG=C", '"$@" -c -f UTF-8 -t latin1', "a\xe2\x82"],
  ["LANG=C", '"$@" -f UTF-8 -t latin1//IGNORE', "a\xe2\x82\xacb"],
  ["LANG=C", '"$@" -f UTF-8 -t UTF-16//IGNORE -o b; echo $?; cat b', "a\xffb"],
  ["LANG=C", '"$@" -f nonesuch', ""],
  ["LANG=C", '"$@" -l | grep -E "^(LATIN1|WINDOWS-1258|ISO-10646/UTF8)/"', ""],
  [
    "LANG=de_DE@euro",
    'yes "$(cat)" | head -c 700000 | "$@" -t UTF-16 | "$@" -f UTF-16 -t GB18030 | cksum',
    "5 \xa4",
  ],
  ["LANG=C.UTF-8", '(seq 99999; cat) | "$@" -t CP437 > /dev/null', "\xc3\xa4\xe2\x82\xac"],
];

function randomQuestion(random: Random, locale: string): Args {
  const ofLocale = supportedLocales().find(({ name }) => name === locale)?.codeset ?? "ASCII";
  const [from, to] = randomPair(random, CODESETS);
  const [target, omits] = [to + randomSuffix(random, SUFFIXES, to), random.pick(["", "", "-c", "-cs"])];
  const flags = [
    from && random.pick(["-f ", "-f", "--from-code="]) + from,
    target && random.pick(["-t ", "--to-code "]) + target,
    omits,
  ];
  const command = `"$@" ${random.sample(flags, 3).join(" ")}`;
  let bytes = randomFile(random, from || ofLocale, to || ofLocale, 30);
  // glibc's command loses a letter that it holds back, if an error comes next.
  if (JOINING.test(from)) bytes = Buffer.concat([bytes, Buffer.from("\n")]);
  const variables = random.pick([`LANG=${locale}`, `LANG=en_US.UTF-8 LC_CTYPE=${locale}`]);
  // At an error, glibc's command leaves its output in the state that it has reached.
  const isCutShort = SHIFTING.test(to) && !iconv(bytes, from || ofLocale, to);
  // Whether glibc fails after //IGNORE has omitted something depends on the codeset, and on what came last.
  let script = target.includes("IGNORE") && !omits ? "RUN || true" : random.pick(SCRIPTS);
  if (isCutShort) script = `(${script}) > /dev/null`;
  return [`${variables} LC_MESSAGES=C`, script.replace("RUN", command), bytes.toString("latin1")];
}

/** The output, the status, and the offset of a character that stopped the command. */
function run(command: readonly string[], ...args: Args): unknown {
  const { status, lines, stderr } = runScript(command, ...args);
  // After omitting, or holding a letter back, glibc names a later place.
  const isExact = !/IGNORE|125[58]|utf7|2022| -c/.test(args[1]) && !/incomplete|ends within/.test(stderr);
  return { status, lines, offset: isExact ? (/(?:position|offset) (\d+)/.exec(stderr)?.[1] ?? null) : null };
}

/** The built `loc iconv`, against glibc's. */
export default {
  *cases(random) {
    for (const args of FIXED) yield ["C", args, run(["iconv"], ...args)];
    for (const locale of LOCALES) {
      for (let i = 0; i < 10; i++) {
        const args = randomQuestion(random, locale);
        yield [locale, args, run(["iconv"], ...args)];
      }
    }
  },
  ask: (_, ...args) => run([...LOC, "iconv"], ...args),
  recorded: 0,
} satisfies Suite<Args>;
