import { eachLocale, langinfo, selectLocale } from "@loc/glibc";
import { type ParsedTime, strptime } from "@loc/time";
import type { Random } from "../random.ts";
import type { Case, Suite } from "../suite.ts";
import { glibcStrftime, glibcStrptime, keepingZone, selectZone } from "../time/glibc-time.ts";

type Args = [text: string, format: string];

const IN_C = [
  ..."aAbBcCdDeFhHIklmMnprRStTuwxXyYz%qf",
  "Z ",
  "Ex",
  "EX",
  "Ec",
  "OB",
  "Ed",
  "Oa",
  "-d",
  "_3m",
  "gV",
];
const IN_ANY_LOCALE = [..."aAbBcdDeFHImMpRSTxyY", "Ob", "OB", "^b"];
/** These stand alone, since glibc derives fields from them in an order of its own. */
const WHOLE_DATES = ["%Y %j", "%j %y", "%Y %U %w", "%a %W %Y", "%C %y %m %d", "%F %T%z"];
const ERA_D_FMT = 0x2002e;
const JUNK = [..."0123459  \t/:-+.,Zx", "", "", "", "00", "Ma", "pm"];

/** Without a whole date, glibc derives the weekday from whatever its caller left in the other fields. */
function wellFounded(result: ParsedTime | null, format: string): ParsedTime | null {
  if (!result) return null;
  const { tm_wday, tm_yday, ...tm } = result.tm;
  if (![tm.tm_year, tm.tm_mon, tm.tm_mday].includes(undefined))
    return { ...result, tm: { ...tm, tm_wday, tm_yday } };
  return { ...result, tm: /%[aAuw]/.test(format) ? { ...tm, tm_wday } : tm };
}

/** glibc keeps nothing of `%Z`. */
function withoutZone(result: ParsedTime | null, format: string): ParsedTime | null {
  if (result?.tm.tm_zone === undefined) return result;
  const tm = { ...result.tm };
  delete tm.tm_zone;
  if (!format.includes("%z")) delete tm.tm_gmtoff;
  return { ...result, tm };
}

function anyFormat(random: Random, conversions: readonly string[]): string {
  const chosen = random.sample(conversions, random.int(1, 4)).map((conversion) => `%${conversion}`);
  return chosen.join(random.pick(["", " ", " ", "-"]));
}

/** What glibc prints, half of the time with a slip in it. */
function anyText(random: Random, format: string): string {
  const text = glibcStrftime(format, random.int(0, 2 ** 31 - 1));
  const at = random.int(0, text.length);
  return random.int(0, 1) ? text : text.slice(0, at) + random.pick(JUNK) + text.slice(at + random.int(0, 1));
}

function* allCases(random: Random): Generator<Case<Args>> {
  selectZone("UTC");
  selectLocale("C");
  for (let i = 0; i < 30_000; i++) {
    const format = i % 5 ? anyFormat(random, IN_C) : random.pick(WHOLE_DATES);
    const text = anyText(random, format);
    const result = wellFounded(glibcStrptime(text, format), format);
    // For a day that the year does not have, glibc reads outside its table of months.
    const { tm_mon = 0, tm_mday = 1 } = result?.tm ?? {};
    if (tm_mon >= 0 && tm_mon <= 11 && tm_mday <= 31) yield ["C", [text, format], result];
  }
  // Elsewhere glibc refuses or cuts short much that loc reads, as docs/differences.md lists.
  for (const locale of eachLocale({ utf8Only: true })) {
    for (let i = 0; i < 100; i++) {
      // glibc applies an era to a year that a later conversion reads.
      const format = langinfo(ERA_D_FMT)
        ? `%${random.pick(IN_ANY_LOCALE)}`
        : anyFormat(random, IN_ANY_LOCALE);
      const text = anyText(random, format);
      const result = wellFounded(glibcStrptime(text, format), format);
      // In Sotho, Jan is June; glibc takes it for C's January.
      if (result?.end === text.length && !(locale.startsWith("st_ZA") && /jan/i.test(text)))
        yield [locale, [text, format], result];
    }
  }
}

/** glibc counts the weekdays of the year 0 wrongly. */
function* withoutYearZero(cases: Iterable<Case<Args>>): Generator<Case<Args>> {
  for (const entry of cases) if ((entry[2] as ParsedTime | null)?.tm.tm_year !== -1900) yield entry;
}

/** Every field of `strptime`, and where it ends or that it refuses. */
export default {
  cases: (random) => keepingZone(withoutYearZero(allCases(random))),
  ask: (locale, text, format) => wellFounded(withoutZone(strptime(text, format, { locale }), format), format),
  recorded: 900,
} satisfies Suite<Args>;
