import type { Random } from "../random.ts";
import { LOC, runScript } from "../run-script.ts";
import type { Suite } from "../suite.ts";
import { anyDate, anyShift } from "../time/random-dates.ts";

type Args = [variables: string, script: string, input: string];

const LOCALES = ["C", "de_DE.UTF-8", "tr_TR.UTF-8", "tr_TR", "ja_JP.EUC-JP", "fa_IR", "ru_RU.KOI8-R"];
const ZONES = [
  "Europe/Berlin",
  "Europe/London",
  "America/New_York",
  "Asia/Kolkata",
  "Australia/Lord_Howe",
  "",
];
const FORMATS = [
  ...["", "-R", "-R", "--rfc-email", "--rfc-2822", "-I", "-Ih", "-Iminutes", "-Is", "-Ins", "--iso-8601"],
  ...[
    "--iso-8601=seconds",
    "--iso=min",
    "--rfc-3339=date",
    "--rfc-3339=s",
    "--rfc-3339 ns",
    "'+%c %N %^a %s'",
  ],
];
const UTC = ["", "", "", "", "-u", "--utc", "--universal"];
const REFUSED = [
  ...["-I -R", "-I -I", "-R +%F", "-Iweeks", "--iso-8601=", "--rfc-3339=hours", "--rfc-3339", "-d @0 -r ."],
  ...["-f - -d @0", "-f - -r .", "-r missing", "-f missing"],
];
/** Times that Berlin's clocks repeated, and counts that end at a skipped or repeated time, or pass one. */
const CHANGES = [
  ...["2024-10-27 02:10", "2024-10-27 01:50", "2024-10-27 02:10", "2024-10-27 03:00", "2024-10-27 02:10"],
  ...["2024-03-30 02:30 1 day", "2024-04-01 02:30 1 day ago", "2024-03-30 12:00 24 hours"],
  ...[
    "2024-10-26 02:30 1 day",
    "2024-10-28 02:30 yesterday",
    "2023-10-27 02:30 1 year",
    "2024-10-27 02:30 1 hour",
  ],
];
/** A certificate's expiry date, and dates with a zone of their own, which must not outlast its line. */
const ZONED = [
  ...["Mar  5 12:00:00 2025 GMT", 'TZ="Europe/Paris" 2019-10-31 06:30', "2019-10-31 06:30"],
  ...['TZ="right/UTC" 2020-01-01', 'TZ="America/New_York" soon', "Jul 20, 2020 8:02pm"],
];
/** Times around leap seconds, and one that is none. */
const LEAPS = [
  ...[
    "2020-01-01 12:00Z",
    "Wed, 01 Jan 2020 06:30 -0530",
    "2020-01-01 12:00 UTC 3 months ago",
    "2020-01-01 12:00",
  ],
  ...["2016-12-31 23:59:60", "2017-01-01 00:59:60", "2016-12-31 23:59:59 1 sec", "2019-12-31 23:59:60"],
];
/** Each line as whole minutes from the first, so that it does not matter when a command runs. */
const FROM_FIRST = `awk 'NR == 1 { now = $1 } { printf "%d\\n", ($1 - now + 6e9 + 30) / 60 }'`;

function* questions(random: Random): Generator<Args> {
  const lines = (count: number, line: (random: Random) => string): string =>
    Array.from({ length: count }, () => `${line(random)}\n`).join("");
  const command = (times: string): string =>
    ['"$@"', ...random.sample([times, random.pick(FORMATS), random.pick(UTC)], 3)].join(" ");
  for (const locale of LOCALES) {
    const variables = (): string =>
      `${random.pick(["LANG", "LC_ALL", "LC_TIME"])}=${locale} TZ=${random.pick(ZONES)}`;
    yield [variables(), command("-f -"), lines(300, anyDate)];
    yield [variables(), `cat >dates; ${command("--file=dates")}`, lines(300, anyDate)];
    yield [variables(), command(`${random.pick(["-d", "-d ", "--date="])}'${anyDate(random)}'`), ""];
    const changed = `@${random.int(0, 2e9)}.${random.int(0, 1e9)}`;
    yield [
      variables(),
      `touch -d ${changed} file; ln -s file link; ${command(`-r ${random.pick(["file", "link"])}`)}`,
      "",
    ];
    yield [
      variables(),
      `"$@" -f - +%s | ${FROM_FIRST}`,
      `now\n${lines(50, anyShift).replace(/sec(ond)?/gi, "min")}`,
    ];
  }
  yield ["TZ=Europe/Berlin", `"$@" -f - -Is`, `${CHANGES.join("\n")}\n`];
  for (const zone of ["Europe/Berlin", "America/New_York", "Asia/Shanghai", "Australia/Sydney"]) {
    const time = `@${random.int(1e9, 2e9)}`;
    const readBack = `"$@" -d "$("$@" -d ${time})" +%s`;
    yield [`LANG=${random.pick(["C", "en_US.UTF-8"])} TZ=${zone}`, readBack, ""];
  }
  for (const flags of ["", "-u"]) yield ["TZ=Asia/Tokyo", `"$@" ${flags} -f - -Is`, `${ZONED.join("\n")}\n`];
  for (const zone of ["right/UTC", "right/Europe/Berlin"])
    yield [`TZ=${zone}`, `"$@" -f - '+%F %T %z'`, `${LEAPS.join("\n")}\n`];
  yield ["", `"$@" -d '' +%T; echo | "$@" -f - +%T`, ""];
  for (const flags of REFUSED) yield ["", `"$@" ${flags}`, ""];
}

/** The wording of an error is each program's own, and only loc warns. */
function run(command: readonly string[], ...[variables, script, input]: Args): unknown {
  const { status, lines, stderr } = runScript(command, variables, script, input);
  return { status, complains: /^(date|loc): (?!warning)/m.test(stderr), lines };
}

/** The options of the built `loc date`, and the dates that it reads, against GNU `date`. */
export default {
  *cases(random) {
    for (const args of questions(random)) yield ["C", args, run(["date"], ...args)];
  },
  ask: (_, ...args) => run([...LOC, "date"], ...args),
  recorded: 0,
} satisfies Suite<Args>;
