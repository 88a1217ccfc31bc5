import { bundledSource, folderName, quote } from "@loc/core";

/** Runs of code points in threes: the first, the last and their value. They ascend, and do not overlap. */
export type Runs = readonly number[];

/** `LC_CTYPE` in a definition of version 2. Every later release reads this. */
export interface CtypeRules {
  /** The bundled locale that `classes`, `maps` and `translit` change. Without it they begin empty. */
  readonly base?: string;
  /** Every class of the locale. The values are 1 and 0. */
  readonly classes: Readonly<Record<string, Runs>>;
  /** Every map, `toupper` and `tolower` too. A value is what to add to a code point. */
  readonly maps: Readonly<Record<string, Runs>>;
  readonly outdigits: string;
  /** The bundled locale whose widths `widths` changes. Without it they begin as -1. */
  readonly widthsOf?: string;
  /** The charmap's widths, which count for printable characters only. */
  readonly widths: Runs;
  /** The replacements of each text. An empty list removes the base's rule. */
  readonly translit: Readonly<Record<string, readonly string[]>>;
  /** In a legacy codeset: the characters that keep even those replacements which the codeset lacks. */
  readonly verbatim?: string;
  /** In threes: the first code point, the last and the step. */
  readonly ignored: readonly number[];
  /** `""` is for none. */
  readonly missing: string;
}

type Test = (value: unknown) => boolean;
type RunTest = (value: number, first: number, last: number) => boolean;

const LAST_POINT = 0x10ffff;
const CLASSES = "upper lower alpha digit xdigit space print graph blank cntrl punct alnum";

const isText = (value: unknown): value is string => typeof value === "string";
const isBundled: Test = (name) =>
  name === undefined || (isText(name) && !!bundledSource.find(folderName(name)));

function runsOf(fits: RunTest, ascending = true): Test {
  return (runs) => {
    if (!Array.isArray(runs) || runs.length % 3 || !runs.every(Number.isInteger)) return false;
    for (let at = 0, free = 0; at < runs.length; at += 3) {
      const [first, last] = [runs[at], runs[at + 1]];
      if (first < free || last < first || last > LAST_POINT || !fits(runs[at + 2], first, last)) return false;
      if (ascending) free = last + 1;
    }
    return true;
  };
}

function recordOf(test: Test, required: readonly string[] = []): Test {
  return (record) =>
    Object.getPrototypeOf(record ?? 0) === Object.prototype &&
    Object.values(record!).every(test) &&
    required.every((name) => Object.hasOwn(record!, name));
}

/** Gives a definition's rules their type, or has `fail` throw. */
export function checkRules(rules: unknown, fail: (problem: string) => never): CtypeRules {
  const tests: Record<keyof CtypeRules, Test> = {
    base: isBundled,
    classes: recordOf(
      runsOf((value) => value === 0 || value === 1),
      CLASSES.split(" "),
    ),
    maps: recordOf(
      runsOf((value, first, last) => first + value >= 0 && last + value <= LAST_POINT),
      ["toupper", "tolower"],
    ),
    outdigits: (digits) => isText(digits) && [...digits].length === 10,
    widthsOf: isBundled,
    widths: runsOf((width) => width >= -1 && width <= 127),
    translit: recordOf((texts) => Array.isArray(texts) && texts.every(isText)),
    verbatim: (text) => text === undefined || isText(text),
    ignored: runsOf((step) => step > 0, false),
    missing: isText,
  };
  const given = { ...(rules as Record<string, unknown>) };
  for (const name of Object.keys({ ...tests, ...given })) {
    if (!Object.hasOwn(tests, name) || !tests[name as keyof CtypeRules](given[name]))
      fail(`${quote(name)} in the rules of LC_CTYPE is damaged. Compile the source again`);
  }
  return rules as CtypeRules;
}
