import { strftime } from "@loc/time";
import { DateParser } from "../../../../packages/cli/src/date/parse-date.ts";
import type { Random } from "../random.ts";
import type { Case, Suite } from "../suite.ts";
import { mayDiffer } from "../time/date-differences.ts";
import { changesOfZone, glibcLocaltime, keepingZone, selectZone } from "../time/glibc-time.ts";
import { ANSWER_FORMAT, GnuDate, STOPPED_FRACTION } from "../time/gnu-date.ts";
import { anyItems, type Setting } from "../time/random-items.ts";

type Args = [text: string, zone: string, now: number];

const ZONES = [
  ..."America/New_York Australia/Adelaide Europe/Berlin Europe/London Australia/Sydney".split(" "),
  ..."Australia/Lord_Howe Asia/Shanghai UTC".split(" "),
];
const FROM = Date.UTC(2001, 0) / 1000;
const TO = Date.UTC(2030, 0) / 1000;
const DAY = 86_400;
const PRESENTS = 6;
const TEXTS = 600;
/** More would mean that the listed differences hide others. */
const MOST_LEFT_OUT = 0.06;

/** What dates can be about in glibc's zone, whose clocks were set at these times. */
function settingAt(now: number, changes: readonly number[]): Setting {
  return {
    names: [...new Set([now, ...changes].map((time) => glibcLocaltime(time).tm_zone))],
    changes: changes.map(glibcLocaltime).map((tm) => [tm.tm_year + 1900, tm.tm_mon + 1, tm.tm_mday]),
    isChangeNear: changes.some((time) => Math.abs(time - now) < DAY),
  };
}

function* allCases(random: Random): Generator<Case<Args>> {
  const gnu = new GnuDate();
  let [total, refused, leftOut] = [0, 0, 0];
  try {
    for (const zone of ZONES) {
      selectZone(zone);
      const changes = [...changesOfZone(FROM, TO)];
      for (let i = 0; i < PRESENTS; i++) {
        const isAtChange = i % 2 === 1 && changes.length > 0;
        const now = isAtChange ? random.pick(changes) + random.int(-DAY, DAY) : random.int(FROM, TO);
        const setting = settingAt(now, changes);
        const texts = Array.from({ length: TEXTS }, () => anyItems(random, setting));
        for (const [line, answer] of gnu.read(texts, zone, now).entries()) {
          total++;
          if (answer === null) refused++;
          if (mayDiffer(texts[line]!, answer, setting)) leftOut++;
          else yield ["C", [texts[line]!, zone, now], answer];
        }
      }
    }
  } finally {
    gnu.close();
  }
  console.log(
    `  GNU date refuses ${refused} of ${total} texts. Left out ${leftOut} near listed differences.`,
  );
  if (leftOut > total * MOST_LEFT_OUT) throw new Error(`Left out ${leftOut} of ${total} texts.`);
}

/** What `loc date -d` reads and refuses, against GNU date with its clock stopped. Both read the same zone files. */
export default {
  cases: (random) => keepingZone(allCases(random)),
  ask(_, text, zone, now) {
    if (process.env.TZ !== zone) process.env.TZ = zone;
    try {
      const epochNanoseconds = new DateParser(undefined, () => {}).parse(text, now * 1000 + STOPPED_FRACTION);
      return strftime(ANSWER_FORMAT, { epochNanoseconds, epochMilliseconds: Number(epochNanoseconds) / 1e6 });
    } catch (error) {
      // A refusal has its reason as its cause. Anything else is a fault.
      if ((error as Error).cause) return null;
      throw error;
    }
  },
  recorded: 0,
} satisfies Suite<Args>;
