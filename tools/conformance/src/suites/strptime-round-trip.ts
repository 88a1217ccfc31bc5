import { eachLocale } from "@loc/glibc";
import { strptime, type Tm } from "@loc/time";
import type { Random } from "../random.ts";
import type { Case, Suite } from "../suite.ts";
import { glibcLocaltime, glibcStrftime, keepingZone, selectZone } from "../time/glibc-time.ts";

type Args = [text: string, format: string];

const FORMATS = [
  ...["%c", "%x", "%Ec", "%Ex", "%A %d %B %Y", "%a, %e %b %y", "%^a %-d %^B %Y", "%Od %OB %Y", "%Ob|%d|%EY"],
  ...["%Y-%j", "%Y %U %w", "%Y %W %a", "%G-W%V-%u", "%C%y%m%d", "%m %d %EC %Ey", "%Y %Om %Oe", "%D", "%F"],
];

/** Some texts do not tell the date: a locale's format may lack the year, or two months or days may share a name. */
function isVague(format: string, tm: Tm): boolean {
  const earlier = (field: "tm_mon" | "tm_wday"): Partial<Tm>[] =>
    Array.from({ length: tm[field] }, (_, value) => ({ [field]: value }));
  const others = /%[jUWV]/.test(format) ? [] : [{ tm_year: tm.tm_year + 1 }, ...earlier("tm_mon")];
  const printsAlike = (format: string, other: Partial<Tm>): boolean =>
    glibcStrftime(format, { ...tm, ...other }) === glibcStrftime(format, tm);
  if (format.includes("%W")) return earlier("tm_wday").some((other) => printsAlike("%a", other));
  return others.some((other) => printsAlike(format, other));
}

function* allCases(random: Random): Generator<Case<Args>> {
  selectZone("Europe/Berlin");
  for (const locale of eachLocale()) {
    for (const format of [...FORMATS, ...FORMATS]) {
      const seconds = random.int(0, 2 ** 31 - 1);
      const text = glibcStrftime(format, seconds);
      const tm = glibcLocaltime(seconds);
      const { tm_year, tm_mon, tm_mday } = tm;
      // Here the century 20 and the year 2 run together as 22.
      const runsTogether = locale === "lzh_TW" && tm_year > 100 && tm_year < 110;
      if (!isVague(format, tm) && !runsTogether)
        yield [locale, [text, format], [tm_year, tm_mon, tm_mday, text.length]];
    }
  }
}

/** `strptime` gives the date that glibc printed, even where glibc cannot read it back. */
export default {
  cases: (random) => keepingZone(allCases(random)),
  ask(locale, text, format) {
    const result = strptime(text, format, { locale });
    return result && [result.tm.tm_year, result.tm.tm_mon, result.tm.tm_mday, result.end];
  },
  recorded: 1000,
} satisfies Suite<Args>;
