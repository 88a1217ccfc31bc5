import { type Category, type KeywordValue, LC_TIME, registerCategory } from "@loc/core";
import type { TimeData } from "./data.ts";
import type * as items from "./items.ts";
import { C_TIME, KEYWORDS } from "./keywords.ts";

declare module "@loc/core" {
  interface LangInfoItems extends Record<keyof typeof items, true> {}
}

type Item = [name: string, value: keyof TimeData | ((data: TimeData) => KeywordValue)];
type List = "abday" | "day" | "abmon" | "mon" | "alt_mon" | "ab_alt_mon" | "am_pm" | "week";

/** An item for each entry of a list. */
function entries(list: List, name: (index: number) => string): Item[] {
  return C_TIME[list].map((_, i) => [name(i), (data) => data[list][i]!]);
}

/** Items that are named for their keywords. */
function plain(prefix: string, keywords: (keyof TimeData)[]): Item[] {
  return keywords.map((keyword) => [prefix + keyword.toUpperCase(), keyword]);
}

/** The registered `LC_TIME`. */
export const time: Category<TimeData> = registerCategory<TimeData>({
  name: LC_TIME,
  c: C_TIME,
  keywords: KEYWORDS,
  items: Object.fromEntries([
    ...entries("abday", (i) => `ABDAY_${i + 1}`),
    ...entries("day", (i) => `DAY_${i + 1}`),
    ...entries("abmon", (i) => `ABMON_${i + 1}`),
    ...entries("mon", (i) => `MON_${i + 1}`),
    ...entries("alt_mon", (i) => `ALTMON_${i + 1}`),
    ...entries("ab_alt_mon", (i) => `_NL_ABALTMON_${i + 1}`),
    ...entries("am_pm", (i) => (i ? "PM_STR" : "AM_STR")),
    ...entries("week", (i) => `_NL_TIME_WEEK_${["NDAYS", "1STDAY", "1STWEEK"][i]}`),
    ...plain("", ["d_t_fmt", "d_fmt", "t_fmt", "t_fmt_ampm", "alt_digits"]),
    ...plain("", ["era", "era_year", "era_d_fmt", "era_d_t_fmt", "era_t_fmt"]),
    ...plain("_NL_TIME_", ["first_weekday", "first_workday", "cal_direction", "timezone"]),
    ...plain("_", ["date_fmt"]),
  ]),
  localeModules: "@loc/time/locales",
});
