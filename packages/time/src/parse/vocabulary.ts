import { type Conventions, conventionsOf } from "../conventions.ts";
import type { TimeData } from "../data.ts";
import { C_TIME } from "../keywords.ts";
import type { Language } from "./findings.ts";
import { type Names, toNames } from "./names.ts";

/** The number that a name stands for, and its language. A name that the locale shares with C has none. */
export interface Meaning {
  readonly index: number;
  readonly language: Language | undefined;
}

/** The names that a text may use: all at first, then only those of the language that it has shown. */
export type Meanings = Readonly<Record<Language | "any", Names<Meaning>>>;

/** A locale's conventions, with its names ready to be looked for. */
export interface Vocabulary extends Conventions {
  readonly weekdays: Meanings;
  readonly months: Meanings;
  readonly halvesOfDay: Meanings;
  readonly numbers: Names<number>;
  readonly eraNames: Names<string>;
}

type List = "abday" | "day" | "abmon" | "mon" | "alt_mon" | "ab_alt_mon" | "am_pm";

/** The lists that name the same things, such as full and abbreviated weekdays. */
type Lists = readonly [List, ...List[]];

function namesOf(data: TimeData, lists: Lists, language: Language): [string, Meaning][] {
  const names: [string, Meaning][] = [];
  for (const index of C_TIME[lists[0]].keys()) {
    for (const list of lists) {
      const name = data[list][index]!;
      const isShared = language === "own" && lists.some((other) => C_TIME[other][index] === name);
      const meaning = { index, language: isShared ? undefined : language };
      // Some locales pad their names with spaces, which a space in the format may have taken already.
      for (const form of new Set([name, name.trim() || name])) names.push([form, meaning]);
    }
  }
  return names;
}

/** The locale's names come before C's, so they win where both have the same. */
function meanings(spellings: readonly TimeData[], lists: Lists): Meanings {
  const all = [...spellings.flatMap((data) => namesOf(data, lists, "own")), ...namesOf(C_TIME, lists, "c")];
  const without = (other: Language): Names<Meaning> =>
    toNames(all.filter(([, { language }]) => language !== other));
  return { any: toNames(all), own: without("c"), c: without("own") };
}

/** Collects a locale's names: those that `strftime` prints, and their approximations in a legacy codeset. */
export function vocabularyOf(data: TimeData): Vocabulary {
  const conventions = conventionsOf(data);
  const spellings = data.wide ? [{ ...data, ...data.wide }, data] : [data];
  return {
    ...conventions,
    weekdays: meanings(spellings, ["day", "abday"]),
    months: meanings(spellings, ["mon", "abmon", "alt_mon", "ab_alt_mon"]),
    halvesOfDay: meanings(spellings, ["am_pm"]),
    numbers: toNames(conventions.alt_digits.flatMap((digits, value) => (digits ? [[digits, value]] : []))),
    eraNames: toNames(conventions.eras.map(({ name }) => [name, name])),
  };
}
