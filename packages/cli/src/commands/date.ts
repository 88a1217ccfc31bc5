import { CODESET, currentLocale, LC_TIME, newlocale, nl_langinfo, quote, withLocale } from "@loc/core";
import { _DATE_FMT } from "@loc/time";
import { formatDate } from "../date/format-date.ts";
import { parseDate } from "../date/parse-date.ts";
import { defineCommand } from "../define-command.ts";
import { writeText } from "../output.ts";

interface Options {
  readonly date?: string;
  readonly utc?: boolean;
}

/** `loc date` */
export default defineCommand("date", "print a date and time, as date does", [
  "loc date",
  "loc date --locale ja_JP.UTF-8 -d 2024-03-05 +%Ex",
  "loc date -u -d @1700000000 '+%F %T%:z'",
])
  .option(
    "-d, --date <time>",
    "print this time, not the present: @SECONDS, or ISO 8601 as in 2024-03-05T14:30",
  )
  .option("-u, --utc", "use UTC, whatever TZ says")
  .argument("[+format]", "a plus sign and a strftime format")
  .action(async (operand: string | undefined, { date, utc }: Options) => {
    if (operand !== undefined && !operand.startsWith("+"))
      throw new Error(`${quote(operand)} is not a format. Begin a format with +, and give a time with -d.`);
    const timeZone = utc ? "UTC" : undefined;
    const epochNanoseconds = date === undefined ? BigInt(Date.now()) * 1_000_000n : parseDate(date, timeZone);
    const format = operand?.slice(1) ?? nl_langinfo(_DATE_FMT);
    // With LC_TIME set alone, date prints the names in their own codeset, not in ASCII.
    const isAscii = nl_langinfo(CODESET) === nl_langinfo(CODESET, "C");
    const locale = currentLocale();
    await withLocale(isAscii ? newlocale({ LC_CTYPE: locale.nameOf(LC_TIME) }, locale) : locale, async () =>
      writeText(`${await formatDate(format, epochNanoseconds, timeZone)}\n`),
    );
  });
