import { LC_ALL, setlocale } from "@loc/core";
import { strftime, strptime } from "@loc/time";
import { unsafeUniformIntDistribution, xoroshiro128plus } from "pure-rand";
import npmStrftime from "strftime";
import type { Area, Race, Timer } from "../area.ts";
import { glibc, js, read, startUp } from "../timers.ts";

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
const npmUtc = localizeByIdentifier("de_DE").utc();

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
    yield {
      title: `strftime("%c %z") with TZ=${ZONE}`,
      operations,
      loc: loc("%c %z"),
      peers: { glibc: c("%c %z", ZONE) },
    };
    const texts = dates.map((date) => strftime(FORMAT, date));
    yield {
      title: `strptime(text, "${FORMAT}") in ${LOCALE}`,
      operations,
      loc: js(() => texts.reduce((sum, text) => sum + strptime(text, FORMAT)!.end, 0)),
      peers: { glibc: glibc("time", [LOCALE, "strptime", FORMAT, ZONE], texts) },
    };
    const firstCall = `import { strftime } from "@loc/time"; strftime("%c", 0, { locale: "${LOCALE}", timeZone: "UTC" });`;
    yield startUp("making a first call of strftime", firstCall);
  },
  bundles: {
    "core and strftime, one locale": `export { setlocale } from "@loc/core"; export { strftime } from "@loc/time/bare"; import "@loc/time/locales/de_DE";`,
    "core and strftime, all locales": `export { setlocale } from "@loc/core"; export { strftime } from "@loc/time";`,
    "core and every export of time, all locales": `export { setlocale, newlocale, withLocale, nl_langinfo } from "@loc/core"; export * from "@loc/time";`,
  },
} satisfies Area;
