import { type CategoryDefinition, type Keyword, quote } from "@loc/core";
import type { TimeData } from "./data.ts";
import { parseEra } from "./era.ts";

const day = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];
const mon = [
  "January",
  "February",
  "March",
  "April",
  "May",
  "June",
  "July",
  "August",
  "September",
  "October",
  "November",
  "December",
];
const abbreviate = (name: string): string => name.slice(0, 3);
const abmon = mon.map(abbreviate);

/** `LC_TIME` in the C locale. */
export const C_TIME: TimeData = {
  abday: day.map(abbreviate),
  day,
  abmon,
  mon,
  am_pm: ["AM", "PM"],
  d_t_fmt: "%a %b %e %H:%M:%S %Y",
  d_fmt: "%m/%d/%y",
  t_fmt: "%H:%M:%S",
  t_fmt_ampm: "%I:%M:%S %p",
  era: [],
  era_year: "",
  era_d_fmt: "",
  alt_digits: [],
  era_d_t_fmt: "",
  era_t_fmt: "",
  week: [7, 19971130, 4],
  first_weekday: 1,
  first_workday: 2,
  cal_direction: 1,
  timezone: "",
  date_fmt: "%a %b %e %H:%M:%S %Z %Y",
  alt_mon: mon,
  ab_alt_mon: abmon,
};

const required = { type: "string" } as const;
const optional = { ...required, default: "" } as const;
const names = (count: number): Keyword<readonly string[], TimeData> => ({
  type: "strings",
  length: [count, count],
});

function checkEras(entries: readonly string[]): string | undefined {
  const bad = entries.find((entry) => !parseEra(entry));
  if (bad === undefined) return undefined;
  return `must have entries like "+:1:2019/05/01:+*:name:%EC%Ey", not ${quote(bad)}`;
}

/** The keywords of `LC_TIME` in locale sources, with `localedef`'s defaults and checks. */
export const KEYWORDS = {
  abday: names(7),
  day: names(7),
  abmon: names(12),
  mon: names(12),
  am_pm: names(2),
  d_t_fmt: required,
  d_fmt: required,
  t_fmt: required,
  t_fmt_ampm: { ...required, default: (data) => (data.am_pm.join("") ? C_TIME.t_fmt_ampm : data.t_fmt) },
  era: { type: "strings", default: [], check: checkEras },
  era_year: optional,
  era_d_fmt: optional,
  alt_digits: { type: "strings", length: [0, 100], default: [] },
  era_d_t_fmt: optional,
  era_t_fmt: optional,
  week: {
    type: "integers",
    length: [3, 3],
    range: [1, 99991231],
    default: [7, 19971130, 7],
    check: ([days, , least]) =>
      least! > days! ? "must not have a first week longer than a week" : undefined,
  },
  first_weekday: { type: "integer", range: [1, 7], default: 1 },
  first_workday: { type: "integer", range: [1, 7], default: 2 },
  cal_direction: { type: "integer", range: [1, 3], default: 1 },
  timezone: optional,
  date_fmt: { ...required, default: C_TIME.date_fmt },
  alt_mon: { ...names(12), default: (data) => data.mon },
  ab_alt_mon: { ...names(12), default: (data) => data.abmon },
} satisfies CategoryDefinition<TimeData>["keywords"];
