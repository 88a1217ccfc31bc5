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

/** The locale's names come before C's, so they win where both have the same. */
function meanings(spellings: readonly TimeData[], lists: readonly [List, ...List[]]): Meanings {
  const names = (data: TimeData, language: Language): [string, Meaning][] =>
    C_TIME[lists[0]].flatMap((_, index) =>
      lists.flatMap((list) => {
        const name = data[list][index]!;
        const isShared = language === "own" && lists.some((other) => C_TIME[other][index] === name);
        // Some locales pad their names with spaces, which a space in the format may have taken already.
        const forms = [...new Set([name, name.trim() || name])];
        return forms.map((form): [string, Meaning] => [
          form,
          { index, language: isShared ? undefined : language },
        ]);
      }),
    );
  const all = [...spellings.flatMap((data) => names(data, "own")), ...names(C_TIME, "c")];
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
