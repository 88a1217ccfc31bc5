import { LC_ALL, setlocale } from "@loc/core";
import { strftime, strptime } from "@loc/time";
import { unsafeUniformIntDistribution, xoroshiro128plus } from "pure-rand";
import npmStrftime from "strftime";
import { Bench } from "tinybench";
import type { Area, Race, Timer } from "../area.ts";
import { CLI, glibc, js, read, startUp } from "../timers.ts";

const LOCALE = "de_DE.UTF-8";
const FORMAT = "%A, %d %B %Y %H:%M:%S";
const ZONE = "Europe/Berlin";

const generator = xoroshiro128plus(1);
// From 1970 to 2038, in no order.
const seconds = Array.from({ length: 4096 }, () => unsafeUniformIntDistribution(0, 2 ** 31 - 1, generator));
const toDate = (second: number): Date => new Date(second * 1000);
const dates = seconds.map(toDate);
const logSeconds = seconds.map((second, i) => 1_700_000_000 + 60 * i + (second % 60));

// Its published types lack this method.
const { localizeByIdentifier } = npmStrftime as unknown as {
  localizeByIdentifier(name: string): typeof npmStrftime;
};
const npmLocal = localizeByIdentifier("de_DE");
const npmUtc = npmLocal.utc();
const intlLong = new Intl.DateTimeFormat("de-DE", { dateStyle: "medium", timeStyle: "long", timeZone: ZONE });

/** The first second and the length of a span. `strftime` keeps the text of a day up to 2258, and of no later one. */
const SPANS = [
  ["ever new times from 1970 to 2038", 0, 2 ** 31 - 1],
  ["ever new days, from 2300 to 9900", 10_413_792_000, 2.4e11],
] as const;

/** Gives each pass new times, which are made outside its clock. */
function everNew(times: () => number[], pass: (dates: Date[]) => number): Timer {
  return () => {
    let fresh: Date[] = [];
    const bench = new Bench({ time: 300, iterations: 3, warmupTime: 100, warmupIterations: 1, throws: true });
    const beforeEach = (): void => void (fresh = times().map(toDate));
    const [task] = bench.add("pass", () => pass(fresh), { beforeEach }).runSync();
    return task!.result!.latency.min * 1e6;
  };
}

function loc(format: string, timeZone?: string, times = dates): Timer {
  return js(() => {
    let sum = 0;
    for (const date of times) sum += read(strftime(format, date, { timeZone }));
    return sum;
  });
}

function intl(timeZone: string): Timer {
  const { format } = new Intl.DateTimeFormat("de-DE", { dateStyle: "full", timeStyle: "medium", timeZone });
  return js(() => dates.reduce((sum, date) => sum + read(format(date)), 0));
}

const c = (format: string, zone: string): Timer => glibc("time", [LOCALE, "strftime", format, zone], seconds);

export default {
  *races(): Generator<Race> {
    setlocale(LC_ALL, LOCALE);
    const operations = dates.length;
    yield {
      title: `strftime("${FORMAT}") in ${LOCALE} and UTC, with times scattered over 68 years`,
      operations,
      loc: loc(FORMAT, "UTC"),
      peers: {
        glibc: c(FORMAT, "UTC"),
        "strftime (npm)": js(() => dates.reduce((sum, date) => sum + read(npmUtc(FORMAT, date)), 0)),
        "Intl.DateTimeFormat": intl("UTC"),
      },
    };
    yield {
      title: "The same with the times of a log, in order over three days",
      operations,
      loc: loc(FORMAT, "UTC", logSeconds.map(toDate)),
      peers: { glibc: glibc("time", [LOCALE, "strftime", FORMAT, "UTC"], logSeconds) },
    };
    yield {
      title: `The scattered times in ${ZONE}`,
      operations,
      loc: loc(FORMAT, ZONE),
      peers: { "loc in UTC": loc(FORMAT, "UTC"), glibc: c(FORMAT, ZONE), "Intl.DateTimeFormat": intl(ZONE) },
    };
    process.env.TZ = ZONE;
    for (const [title, from, span] of SPANS) {
      const times = (): number[] =>
        seconds.map(() => from + unsafeUniformIntDistribution(0, span, generator));
      yield {
        title: `strftime("%c %z") with TZ=${ZONE}, of ${title}`,
        operations,
        loc: everNew(times, (fresh) => fresh.reduce((sum, date) => sum + read(strftime("%c %z", date)), 0)),
        peers: {
          glibc: glibc("time", [LOCALE, "strftime", "%c %z", ZONE], times()),
          "strftime (npm)": everNew(times, (fresh) =>
            fresh.reduce((sum, date) => sum + read(npmLocal("%c %z", date)), 0),
          ),
          "Intl.DateTimeFormat": everNew(times, (fresh) =>
            fresh.reduce((sum, date) => sum + read(intlLong.format(date)), 0),
          ),
        },
      };
    }
    yield {
      title: `strftime("%c %z") with TZ=${ZONE}, of repeated times`,
      operations,
      loc: loc("%c %z"),
      peers: {
        glibc: c("%c %z", ZONE),
        "reading TZ alone": js(() => dates.reduce((sum) => sum + process.env.TZ!.length, 0)),
        "that, and joining two texts": js(() =>
          dates.reduce((sum) => sum + read(`Mi 03 Jul 2024 11:46:40 ${process.env.TZ!}`), 0),
        ),
      },
    };
    // Split from one text, as lines of a file are. strptime keeps nothing of a text, so each is new to it.
    const texts = dates
      .map((date) => strftime(FORMAT, date))
      .join("\n")
      .split("\n");
    yield {
      title: `strptime(text, "${FORMAT}") in ${LOCALE}`,
      operations,
      loc: js(() => texts.reduce((sum, text) => sum + strptime(text, FORMAT)!.tm.tm_yday!, 0)),
      peers: {
        glibc: glibc("time", [LOCALE, "strptime", FORMAT, ZONE], texts),
        "reading the text alone": js(() => {
          let sum = 0;
          for (const text of texts) for (let i = 0; i < text.length; i++) sum += text.charCodeAt(i);
          return sum;
        }),
      },
    };
    const firstCall = `import { strftime } from "@loc/time"; strftime("%c", 0, { locale: "${LOCALE}", timeZone: "UTC" });`;
    yield startUp("making a first call of strftime", firstCall);
    yield startUp("running loc date", [CLI, "date", "--locale", LOCALE]);
  },
  bundles: {
    "core and strftime, one locale": `export { setlocale } from "@loc/core"; export { strftime } from "@loc/time/bare"; import "@loc/time/locales/de_DE";`,
    "core and strftime, all locales": `export { setlocale } from "@loc/core"; export { strftime } from "@loc/time";`,
    "core and every export of time, all locales": `export { setlocale, newlocale, withLocale, nl_langinfo } from "@loc/core"; export * from "@loc/time";`,
  },
} satisfies Area;
