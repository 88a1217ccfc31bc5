import { localtime, mktime, type Tm } from "@loc/time";
import type { Random } from "../random.ts";
import type { Case, Suite } from "../suite.ts";
import { changesOfZone, glibcLocaltime, glibcMktime, keepingZone, selectZone } from "../time/glibc-time.ts";
import { SETTLED_UNTIL, STEADY_ZONES, unchangedZones } from "../time/tzdata.ts";

type Args = [tm: Partial<Tm>, zone: string];

const POSIX_ZONES = [
  "JST-9",
  "<+0545>-5:45",
  "LMT4:56:02",
  "CET-1CEST,M3.5.0,M10.5.0/3",
  "AEST-10AEDT,M10.1.0,M4.1.0/3",
  "<-02>2<-01>,M3.5.0/-1,M10.5.0/0",
  "IST-2IDT,M3.4.4/26,M10.5.0",
  "AAA3BBB2:30,J60/1:30,J300",
  "AAA-4BBB,59,300/0:15:30",
];
// glibc applies a POSIX rule only from 1970 on, and looks seven years back for daylight saving time.
const FROM = Date.UTC(1980, 0) / 1000;

function anyTm(random: Random, seconds: number): Partial<Tm> {
  const { tm_year, tm_mon, tm_mday, tm_hour, tm_min, tm_sec } = glibcLocaltime(seconds);
  const stray = (value: number, by: number): number => value + (random.int(0, 5) ? 0 : random.int(-by, by));
  return {
    tm_year,
    tm_mon: stray(tm_mon, 30),
    tm_mday: stray(tm_mday, 400),
    tm_hour: stray(tm_hour, 50),
    tm_min: stray(tm_min, 5000),
    tm_sec: stray(tm_sec, 1e7),
    tm_isdst: random.pick([-1, -1, 0, 1]),
  };
}

/** glibc's answer for a skipped or repeated time depends on its previous answer. This leads it to the old offset. */
function mktimeAfter(earlier: number, tm: Partial<Tm>): Tm {
  glibcMktime(glibcLocaltime(earlier));
  return glibcLocaltime(glibcMktime(tm));
}

function* allCases(random: Random): Generator<Case<Args>> {
  for (const zone of [...unchangedZones(STEADY_ZONES), ...POSIX_ZONES]) {
    selectZone(zone);
    for (let i = 0; i < 300; i++) {
      const seconds = random.int(FROM, SETTLED_UNTIL - 2e8);
      const tm = anyTm(random, seconds);
      // A skipped or repeated time is left out. It has one answer after the day before, and another after the next.
      const near = glibcMktime({ ...tm, tm_sec: 0 });
      const [early, late] = [-1e5, 1e5].map((shift) => mktimeAfter(near + shift, tm));
      if (String(Object.values(early!)) === String(Object.values(late!))) yield ["C", [tm, zone], early];
    }
    for (const change of changesOfZone(FROM, SETTLED_UNTIL)) {
      const [before, after] = [glibcLocaltime(change - 1), glibcLocaltime(change)];
      const { tm_year, tm_mon, tm_mday, tm_hour, tm_min } = before;
      // Where both sides are of one kind, `tm_isdst` cannot choose, and glibc has no one rule.
      if (before.tm_isdst === after.tm_isdst) continue;
      // glibc moves a skipped time into daylight saving time, which in Ireland is backwards. loc goes forwards.
      const skipsBackwards = after.tm_gmtoff > before.tm_gmtoff && before.tm_isdst;
      for (const tm_isdst of skipsBackwards ? [0, 1] : [-1, 0, 1]) {
        const tm = { tm_year, tm_mon, tm_mday, tm_hour, tm_min: tm_min + random.int(-70, 70), tm_isdst };
        yield ["C", [tm, zone], mktimeAfter(change - 1e5, tm)];
      }
    }
  }
}

/** `mktime`, with fields out of range and around the changes of the clock, and `localtime` of its result. */
export default {
  cases: (random) => keepingZone(allCases(random)),
  ask: (_, tm, zone) => localtime(mktime(tm, zone), zone),
  recorded: 300,
} satisfies Suite<Args>;
