import { supportedLocales } from "@loc/glibc";
import type { Random } from "../random.ts";
import { LOC, runScript } from "../run-script.ts";
import type { Suite } from "../suite.ts";
import { SETTLED_UNTIL, STEADY_ZONES } from "../time/tzdata.ts";

type Args = [variables: string, script: string];

const SETTINGS = [
  "",
  "LC_TIME=de_DE.UTF-8",
  "LC_TIME=fr_FR",
  "LANG=en_US.UTF-8 LC_TIME=ru_RU.UTF-8",
  "LANG=ja_JP.UTF-8 LC_TIME= LC_NUMERIC=de_DE.UTF-8",
  "LANG=de_DE.UTF-8 LC_TIME=fr_FR.UTF-8 LC_ALL=th_TH.UTF-8",
  "LANG=tr_TR.UTF-8 LC_MESSAGES=C",
  "LANG=fa_IR LANGUAGE=de",
  "LANG=de_DE.UTF-8 LC_TIME=POSIX",
  ...["tr_TR", "ca_ES@euro", "el_GR", "ja_JP.EUC-JP", "zh_TW.EUC-TW"].map((locale) => `LANG=${locale}`),
];
const ZONES = [
  ...STEADY_ZONES,
  ":Asia/Tokyo",
  "/usr/share/zoneinfo/Europe/Paris",
  "",
  "AEST-10AEDT,M10.1.0,M4.1.0/3",
];
const CONVERSIONS = [..."aAbBcCdDeFgGhHIjklmMnNpPqQrRsStTuUVwWxXyYzZ%", ":z", "::z", ":::z", "::::z", ":a"];
const FLAGS = ["", "", "_", "-", "0", "+", "^", "#", "^#", "_^"];
const WIDTHS = ["", "", "1", "5", "14"];
const MODIFIERS = ["", "", "E", "O"];

/** In Berlin, the last row is refused. */
const DATES = [
  ...["2024-03-05", "20240305", "2024-3-5 4:07", "2024-03-05T14:30:59,25", "2024-03-05T14:30Z", "0005-04-19"],
  ...[
    "2024-03-05T14:30:00.123456789-03:30",
    "2024-03-05 14:30 +02",
    "2024-10-27T02:30",
    "@-1.5",
    "@0",
    "@-1.0000000001",
  ],
  ...["2024-03-31T02:30", "2023-02-29", "2024-03-05T24:00", "@", "soon"],
];

function anyFormat(random: Random): string {
  const directives = Array.from({ length: 600 }, () =>
    ["%", ...[FLAGS, WIDTHS, MODIFIERS, CONVERSIONS].map((choices) => random.pick(choices)), "|"].join(""),
  );
  // date hands these to glibc, which does not know them; loc prints their numbers.
  return directives.filter((directive) => !/O(q|:+z)/.test(directive)).join("%n");
}

function* questions(random: Random): Generator<Args> {
  const anyTime = (): string => `@${random.int(0, SETTLED_UNTIL)}.${random.int(0, 999)}`;
  // In these codesets date takes the second byte of a character for a letter, and garbles it to change its case.
  const sound = supportedLocales().filter(({ codeset }) => !/^(BIG5|GBK|GB18030)/.test(codeset));
  const anyLocales = random.sample(sound, 8).map(({ name }) => `LANG=${name}`);
  for (const variables of [...SETTINGS, ...anyLocales]) {
    const script = `"$@" -d ${anyTime()}; "$@" ${random.pick(["", "", "-u"])} -d ${anyTime()} '+${anyFormat(random)}'`;
    yield [`${variables} TZ=${random.pick(ZONES)}`, script];
  }
  for (const seconds of [-63e9, -62_167_219_200, 3e11])
    yield ["", `"$@" -u -d @${seconds} '+${anyFormat(random)}'`];
  for (const date of DATES) yield ["TZ=Europe/Berlin", `"$@" -d '${date}' '+%F %T.%N %Z'`];
  yield [
    "TZ=America/New_York",
    '"$@" --date=2024-11-03T01:30 +%z; "$@" --utc --date 2024-03-05 +%s; "$@" +; "$@" %F',
  ];
}

/** The wording of an error is each program's own. */
function run(command: readonly string[], ...[variables, script]: Args): unknown {
  const { status, lines, stderr } = runScript(command, variables, script);
  return { status, complains: stderr !== "", lines };
}

/** The built `loc date`, against GNU `date`. */
export default {
  *cases(random) {
    for (const args of questions(random)) yield ["C", args, run(["date"], ...args)];
  },
  ask: (_, ...args) => run([...LOC, "date"], ...args),
  recorded: 0,
} satisfies Suite<Args>;
