import type { Findings } from "./findings.ts";

/** The year less 1900 that two digits mean in POSIX: from 1969 to 2068. */
function expandYear(digits: number): number {
  return digits < 69 ? digits + 100 : digits;
}

const RARE = {
  C: (to, value) => (to.century = value),
  Ey: (to, value) => (to.eraYear = value),
  g: (to, value) => (to.isoYear = expandYear(value)),
  G: (to, value) => (to.isoYear = value - 1900),
  I(to, value) {
    to.tm.tm_hour = value % 12;
    to.twelveHours = true;
  },
  j: (to, value) => (to.tm.tm_yday = value - 1),
  p: (to, value) => (to.afternoon = value > 0),
  U: (to, value) => (to.week = [value, 0]),
  V: (to, value) => (to.isoWeek = value),
  W: (to, value) => (to.week = [value, 1]),
  y(to, value) {
    to.tm.tm_year = expandYear(value);
    to.shortYear = true;
  },
} satisfies Record<string, (to: Findings, value: number) => void>;

/** What a number or a name tells, by the conversion that reads it as a number. `p` is 1 for the afternoon. */
export type Fact = "d" | "m" | "M" | "S" | "w" | "H" | "Y" | keyof typeof RARE;

/** Notes what was read. The usual facts are not in the table, since calls for them would take a tenth of the time. */
export function note(to: Findings, fact: Fact, value: number): void {
  const { tm } = to;
  if (fact === "d") tm.tm_mday = value;
  else if (fact === "m") tm.tm_mon = value - 1;
  else if (fact === "M") tm.tm_min = value;
  else if (fact === "S") tm.tm_sec = value;
  else if (fact === "w") tm.tm_wday = value % 7;
  else if (fact === "H") {
    tm.tm_hour = value;
    to.twelveHours = false;
  } else if (fact === "Y") {
    tm.tm_year = value - 1900;
    to.shortYear = false;
  } else RARE[fact](to, value);
}
