import { CODESET, currentLocale, LC_TIME, newlocale, nl_langinfo, withLocale } from "@loc/core";
import { _DATE_FMT, localtime } from "@loc/time";
import { statOf } from "../files/identity.ts";
import { writeText } from "../output.ts";
import { warn } from "../report.ts";
import { fileError } from "../system-error.ts";
import { type DateStyle, formatDate } from "./format-date.ts";

/** Which times `loc date` prints. With none of these, it is the present. */
export interface Times {
  readonly date?: string;
  readonly file?: string;
  readonly reference?: string;
}

/** How it prints them. */
export interface Choices {
  /** By default the locale's. */
  readonly format: string | undefined;
  /** Whether the names are those of the C locale, as mail has them. */
  readonly english: boolean;
  readonly timeZone: string | undefined;
}

function modificationTime(path: string): bigint {
  try {
    return statOf(path).mtimeNs;
  } catch (cause) {
    throw fileError("read", path, cause);
  }
}

async function print({ date, file, reference }: Times, style: DateStyle): Promise<void> {
  if (file !== undefined) return (await import("./print-file.ts")).printFile(file, style);
  let time = BigInt(Date.now()) * 1_000_000n;
  if (reference !== undefined) time = modificationTime(reference);
  if (date !== undefined) {
    const { DateParser } = await import("./parse-date.ts");
    time = new DateParser(style.timeZone, warn).parse(date);
  }
  await writeText(`${await formatDate(time, style)}\n`);
}

/** Does what `loc date` does. */
export function printDates(times: Times, { format, english, timeZone }: Choices): Promise<void> {
  // A bad zone is one error, not one for each date.
  localtime(0, timeZone);
  const asciiCase = nl_langinfo(CODESET) === nl_langinfo(CODESET, "C");
  const run = (): Promise<void> =>
    print(times, { format: format ?? nl_langinfo(_DATE_FMT), timeZone, asciiCase });
  if (english) return withLocale("C", run);
  if (!asciiCase) return run();
  // With LC_TIME set alone, date prints the names in their own codeset, not in ASCII.
  const locale = currentLocale();
  return withLocale(newlocale({ LC_CTYPE: locale.nameOf(LC_TIME) }, locale), run);
}
