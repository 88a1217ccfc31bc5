import { eachLocale, selectLocale } from "@loc/glibc";
import { strftime, type Tm } from "@loc/time";
import type { Random } from "../random.ts";
import type { Case, Suite } from "../suite.ts";
import { glibcStrftime, keepingZone, selectZone } from "../time/glibc-time.ts";
import { SETTLED_UNTIL, STEADY_ZONES, unchangedZones } from "../time/tzdata.ts";

type Args = [format: string, time: number | Partial<Tm>, timeZone: string];

// `%N` is left out, since glibc lacks it. The suite `date-command` has it, and `%:z`.
const LETTERS = [..."aAbBcCdDeEfFgGhHiIjJkKlLmMnoOpPqQrRsStTuUvVwWxXyYzZ%+€"];
const FLAGS = ["", "_", "-", "0", "^", "#", "^#", "0_", "_0", "-^", "#0"];
const WIDTHS = ["", "1", "3", "5", "12", "40"];
const MODIFIERS = ["", "E", "O"];
/** Between them: eras, digits of their own, standalone months, the Turkish i, and the Greek sigma. */
const THOROUGH = ["C", "ja_JP.UTF-8", "th_TH.UTF-8", "fa_IR", "tr_TR.UTF-8", "el_GR.UTF-8", "lzh_TW"];
const YEARS = [
  -271820, -10001, -1000, -544, -543, -542, -101, -100, -99, -1, 0, 1, 99, 999, 9999, 10000, 275759,
];
const ERA_DAYS = [
  "1873-01-01",
  "1912-01-01",
  "1912-07-30",
  "1913-01-01",
  "1926-12-25",
  "1989-01-08",
  "2019-05-01",
];

function ask(locale: string, format: string, seconds: number, zone: string): Case<Args> {
  selectZone(zone);
  return [locale, [format, seconds * 1000, zone], glibcStrftime(format, seconds)];
}

let zones: string[] | undefined;

function anywhen(random: Random, locale: string, format: string): Case<Args> {
  return ask(
    locale,
    format,
    random.int(0, SETTLED_UNTIL),
    random.pick((zones ??= unchangedZones(STEADY_ZONES))),
  );
}

function anyDirective(random: Random): string {
  return `%${random.pick(FLAGS)}${random.pick(WIDTHS)}${random.pick(MODIFIERS)}${random.pick(LETTERS)}|`;
}

function* everyLocale(random: Random): Generator<Case<Args>> {
  for (const locale of eachLocale()) {
    for (const modifier of MODIFIERS)
      for (const letter of LETTERS) yield anywhen(random, locale, `[%${modifier}${letter}]`);
    for (let i = 0; i < 30; i++) yield anywhen(random, locale, anyDirective(random) + anyDirective(random));
    // Steps of 31.5 days come by every month, every weekday and both halves of the day.
    for (let i = 0; i < 14; i++)
      yield ask(locale, "%a %A %b %B %Ob %OB %p|%^a %^A %^b %^B %^Ob %^OB %^p %P", i * 2_721_600, "UTC");
  }
}

function* everyDirective(random: Random, locale: string): Generator<Case<Args>> {
  for (const flags of FLAGS)
    for (const width of WIDTHS)
      for (const modifier of MODIFIERS)
        for (const letter of [...LETTERS, ""])
          yield anywhen(random, locale, `%${flags}${width}${modifier}${letter}`);
}

function* edges(random: Random, locale: string): Generator<Case<Args>> {
  const newYears = YEARS.map((year) => new Date(0).setUTCFullYear(year) / 1000);
  for (const edge of [...newYears, ...ERA_DAYS.map((day) => Date.parse(day) / 1000)]) {
    for (const seconds of [edge - 1, edge, edge + random.int(-4e5, 4e5)]) {
      yield ask(locale, "%c|%Ec|%F %j %U %W %V %u %s", seconds, "UTC");
      for (const conversion of ["C", "y", "Y", "g", "G", "EC", "Ey", "EY", "OC", "Oy", "OG", "F", "s"])
        yield ask(
          locale,
          `%${conversion}|%${random.pick(FLAGS)}${random.pick(WIDTHS)}${conversion}`,
          seconds,
          "UTC",
        );
    }
  }
}

/** Fields that contradict each other, or lie outside their ranges. */
function* givenTm(random: Random, locale: string): Generator<Case<Args>> {
  for (let i = 0; i < 1000; i++) {
    const tm = {
      tm_year: random.pick([random.int(-3000, 3000), random.int(-2e9, 2e9)]),
      tm_mon: random.int(0, 11),
      tm_mday: random.int(0, 31),
      tm_hour: random.int(0, 26),
      tm_min: random.int(-5, 70),
      tm_sec: random.int(0, 61),
      tm_wday: random.int(0, 6),
      tm_yday: random.int(0, 364),
      tm_isdst: random.int(-1, 1),
      tm_gmtoff: random.int(-50_000, 50_000),
    };
    const format = `%${random.pick(FLAGS)}${random.pick(WIDTHS)}${random.pick("aBCdDeFgGHIjlmMpSuUVWyYz")}`;
    yield [locale, [format, tm, "UTC"], glibcStrftime(format, tm)];
  }
}

function* allCases(random: Random): Generator<Case<Args>> {
  yield* everyLocale(random);
  for (const locale of THOROUGH) {
    selectLocale(locale);
    for (const cases of [everyDirective, edges, givenTm]) yield* cases(random, locale);
  }
  selectLocale("C");
}

/** `strftime` against `wcsftime`. */
export default {
  cases: (random) => keepingZone(allCases(random)),
  ask: (locale, format, time, timeZone) => strftime(format, time, { locale, timeZone }),
  recorded: 1500,
} satisfies Suite<Args>;
