import type { Entry } from "../catalog/po/parse-entry.ts";
import { msgidOf, reportForms } from "./check-entry.ts";
import type { FaultScanner } from "./fault-scanner.ts";
import { c } from "./formats/c.ts";
import { describeFlaw, formCheck } from "./formats/compare-format.ts";
import { looksLikeFormat } from "./formats/guess-format.ts";
import { javascript } from "./formats/javascript.ts";
import type { Language } from "./formats/language.ts";
import { php } from "./formats/php.ts";
import { python } from "./formats/python.ts";
import { gnuPythonBrace, pythonBrace } from "./formats/python-brace.ts";
import { qt } from "./formats/qt.ts";
import { type FormatFlags, readFormatFlags } from "./formats/read-flags.ts";
import { sh } from "./formats/sh.ts";
import { type FormatArguments, sprintfLanguage } from "./formats/sprintf.ts";
import type { FormUsage } from "./form-usage.ts";

/** The grammars of each flag, by its name without `-format`. */
const LANGUAGES = new Map<string, readonly Language[]>([
  ["c", [c]],
  ["javascript", [javascript]],
  ["php", [php]],
  ["python", [python]],
  ["python-brace", [gnuPythonBrace, pythonBrace]],
  ["qt", [qt]],
  ["sh", [sh]],
]);

/** To deny one of these, as with `no-c-format`, denies `sprintf` too. */
const LIKE_SPRINTF = ["c", "objc", "javascript", "php", "python"];
const MOST_NAMED_FLAGS = 10;

/** What {@link checkFormats} goes by. */
export interface FormatRules {
  /** Without it, entries that have no flag are not checked. */
  readonly formatArguments: FormatArguments | undefined;
  /** What the header's plural rule says, if it is sound. */
  readonly usage: FormUsage | undefined;
  /** Whether the rule is checked too. As in GNU msgfmt, only then does it bind entries that have a flag. */
  readonly checksPlurals: boolean;
}

type FindProblems = (form: string, index: number) => string[];

/** The check of an entry by one of its flags. If its msgid does not suit the flag, that is a warning. */
function checkByFlag(
  entry: Entry,
  languages: readonly Language[],
  isRare: (index: number) => boolean,
  scanner: FaultScanner,
): FindProblems {
  const results = languages.map((language) => formCheck(language, msgidOf(entry), entry.plural));
  const checks = results.filter((result) => typeof result === "function");
  const flaw = results.at(-1)!;
  if (!checks.length && "flaw" in flaw) {
    const problem = `this entry was not checked, since its msgid ${describeFlaw(flaw, languages.at(-1)!)}`;
    scanner.report(problem, entry.offset, "warning");
  }
  return (form, index) =>
    checks.map((check) => check(form, isRare(index))).find((problems) => problems.length) ?? [];
}

function checkAsSprintf(entry: Entry, flags: FormatFlags, rules: FormatRules): FindProblems[] {
  const { formatArguments, usage } = rules;
  const { plural } = entry;
  const msgid = msgidOf(entry);
  if (!formatArguments || flags.denied.some((language) => LIKE_SPRINTF.includes(language))) return [];
  if (!looksLikeFormat(plural === undefined ? [msgid] : [msgid, plural])) return [];
  const check = formCheck(sprintfLanguage(formatArguments), msgid, plural);
  if ("flaw" in check) return [];
  return [(form, index) => check(form, plural !== undefined && (usage?.isRare(index, flags.range) ?? true))];
}

function checksOf(
  entry: Entry,
  flags: FormatFlags,
  rules: FormatRules,
  scanner: FaultScanner,
): FindProblems[] {
  if (!flags.affirmed.length) return checkAsSprintf(entry, flags, rules);
  const usage = rules.checksPlurals ? rules.usage : undefined;
  const isRare = (index: number): boolean =>
    entry.forms.length > 1 && (usage?.isRare(index, flags.range) ?? true);
  return flags.affirmed.flatMap((flag) => {
    const languages = LANGUAGES.get(flag);
    return languages ? checkByFlag(entry, languages, isRare, scanner) : [];
  });
}

/** Checks that each translation suits the arguments of its msgid, in the language that the entry's flag names. */
export function checkFormats(entries: readonly Entry[], rules: FormatRules, scanner: FaultScanner): void {
  const unknownFlags = new Set<string>();
  let firstUnknown: Entry | undefined;
  for (const entry of entries.filter(msgidOf)) {
    const flags = readFormatFlags(entry.flags);
    for (const flag of flags.affirmed.filter((name) => !LANGUAGES.has(name))) {
      unknownFlags.add(`${flag}-format`);
      firstUnknown ??= entry;
    }
    const checks = checksOf(entry, flags, rules, scanner);
    reportForms(entry, scanner, (form, index) => {
      const isReportedAsEmpty = !form && rules.checksPlurals && rules.usage?.firstCount(index) !== undefined;
      return isReportedAsEmpty ? [] : checks.flatMap((check) => check(form, index));
    });
  }
  if (firstUnknown) {
    const named = [...unknownFlags].slice(0, MOST_NAMED_FLAGS).join(", ");
    const problem = `entries were not checked as ${named}, for which loc has no grammar`;
    scanner.report(problem, firstUnknown.offset, "warning");
  }
}
