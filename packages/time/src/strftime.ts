import {
  currentLocale,
  expectOptions,
  expectString,
  LC_TIME,
  type Locale,
  type LocaleLike,
  memoize,
  perLocale,
} from "@loc/core";
import { time as category } from "./category.ts";
import { conventionsOf } from "./conventions.ts";
import { Compiler } from "./format/compile.ts";
import { type Program, run, toProgram } from "./format/program.ts";
import { DOTTED_I_LANGUAGES } from "./generated/dotted-i.ts";
import type { Time } from "./tm.ts";
import { findZone } from "./zones/find-zone.ts";

/** How a time is printed. */
export interface TimeFormatOptions {
  /** By default the current locale. */
  readonly locale?: LocaleLike;
  /**
   * An IANA name, an offset such as `+05:30`, or a POSIX rule such as `JST-9`. By default the zone of a
   * `ZonedDateTime`, or else the process's.
   */
  readonly timeZone?: string;
}

/** A locale's compilers: one for each way to change the case of `i`. */
const compilersOf = /* @__PURE__ */ category.derive((data) => {
  const conventions = conventionsOf(data);
  const compiler = (dotted: boolean): ((format: string) => Program) =>
    memoize((format) => toProgram(new Compiler(conventions, dotted).compile(format)));
  return { plain: compiler(false), dotted: compiler(true) };
});

/** Goes by the language, so that it holds for a private or a host's locale too. */
function hasDottedI(locale: Locale): boolean {
  return DOTTED_I_LANGUAGES.includes(locale.toLanguageTag(LC_TIME));
}

const compilerOf = /* @__PURE__ */ perLocale((locale) => {
  return compilersOf(locale)[hasDottedI(locale) ? "dotted" : "plain"];
});

/** The last call in the current locale. A loop repeats it, and then skips the look-ups, a fifth of its time. */
let last: { format: string; locale: Locale; program: Program } | undefined;

function lookUpProgram(format: string, locale: LocaleLike | undefined): Program {
  expectString(format, "the format");
  const program = compilerOf(locale)(format);
  if (locale === undefined) last = { format, locale: currentLocale(), program };
  return program;
}

function programOf(format: string, options: TimeFormatOptions | undefined): Program {
  expectOptions(options);
  const locale = options?.locale;
  if (last?.format === format && last?.locale === (locale ?? currentLocale())) return last.program;
  return lookUpProgram(format, locale);
}

/**
 * Prints a time, by default the present, as glibc's `wcsftime` does. It also knows GNU date's `%N` and `%:z`.
 * An invalid date or zone throws.
 *
 * @example strftime("%A, %-d. %B", 0, { locale: "de_DE.UTF-8", timeZone: "UTC" }) // "Donnerstag, 1. Januar"
 * @see https://pubs.opengroup.org/onlinepubs/9699919799/functions/strftime.html
 */
export function strftime(format: string, time: Time = Date.now(), options?: TimeFormatOptions): string {
  return run(programOf(format, options), time, options?.timeZone);
}

/** Checks a format and its options once, and gives a function that prints times with them. It keeps its locale. */
export function createTimeFormatter(format: string, options?: TimeFormatOptions): (time: Time) => string {
  const program = programOf(format, options);
  const timeZone = options?.timeZone;
  if (timeZone !== undefined) findZone(timeZone);
  return (time) => run(program, time, timeZone);
}
