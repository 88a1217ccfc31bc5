import { expectOptions, expectString, type LocaleLike, memoize } from "@loc/core";
import { time as category } from "./category.ts";
import { Compiler } from "./parse/compile.ts";
import { type Findings, settle } from "./parse/findings.ts";
import { Scanner } from "./parse/scanner.ts";
import { vocabularyOf } from "./parse/vocabulary.ts";
import type { Tm } from "./tm.ts";

/** How a time is read. */
export interface TimeParseOptions {
  /** By default the current locale. */
  readonly locale?: LocaleLike;
}

/** What `strptime` found. */
export interface ParsedTime {
  /** The fields that the text gave, and those that follow from them. */
  tm: Partial<Tm>;
  /** The offset in the text at which the format ended. */
  end: number;
}

const parserOf = /* @__PURE__ */ category.derive((data) => {
  const vocabulary = vocabularyOf(data);
  return { eras: vocabulary.eras, compile: memoize((format) => new Compiler(vocabulary).compile(format)) };
});

/**
 * Reads a time from the beginning of a text, or gives `null` if the text does not fit the format.
 *
 * @example strptime("3. März 2024", "%d. %B %Y", { locale: "de_DE.UTF-8" })?.tm.tm_mon // 2
 * @see https://pubs.opengroup.org/onlinepubs/9699919799/functions/strptime.html
 */
export function strptime(text: string, format: string, options?: TimeParseOptions): ParsedTime | null {
  expectString(text, "the text");
  expectString(format, "the format");
  expectOptions(options);
  const { eras, compile } = parserOf(options?.locale);
  const scanner = new Scanner(text);
  // These are set by most texts, and V8 is slower to add a member than to change one.
  const findings: Findings = { tm: {}, language: undefined, twelveHours: false, shortYear: false };
  const tm = compile(format)(scanner, findings) && settle(findings, eras);
  return tm ? { tm, end: scanner.offset } : null;
}
