import "@loc/collate";
import "@loc/ctype";
import "@loc/gnu";
import "@loc/messages";
import "@loc/monetary";
import "@loc/numeric";
import "@loc/time";
import type { CollateData } from "@loc/collate";
import {
  type Category,
  type CategoryName,
  categoryNames,
  CODESET,
  expectOptions,
  findCategory,
  type Locale,
  LocaleError,
  localeconv,
  type LocaleLike,
  localeOrigin,
  memoizeWeakly,
  newlocale,
  nl_langinfo,
  quote,
} from "@loc/core";
import type { CtypeData } from "@loc/ctype";
import type { TimeData } from "@loc/time";
import { diffCharacters } from "./characters.ts";
import type { Difference, Finding } from "./difference.ts";
import { diffOrder } from "./order/diff-order.ts";
import { repertoireOf } from "./order/repertoire.ts";
import type { Both } from "./order/units.ts";
import { diffValues } from "./values.ts";

/** The options of {@link diffLocales}. */
export interface DiffOptions {
  /** The categories to compare. By default all twelve, and those of plugins. */
  readonly categories?: readonly CategoryName[];
}

/** Hundreds of locales share a table, so what was found for two tables is kept while they live. */
const foundFor = memoizeWeakly(() => memoizeWeakly(() => new Map<string, Finding[]>())) as (
  from: object,
) => (to: object) => Map<string, Finding[]>;

function once([from, to]: Both<object>, key: string, find: () => Finding[]): Finding[] {
  const found = foundFor(from)(to);
  if (!found.has(key)) found.set(key, find());
  return found.get(key)!;
}

const both = <T, U>([a, b]: Both<T>, map: (value: T) => U): Both<U> => [map(a), map(b)];

function diffCtype(data: Both<CtypeData>, locales: Both<Locale>): Finding[] {
  const charmaps = both(locales, (locale) => ({ charmap: nl_langinfo(CODESET, locale) }));
  return [...diffValues(...charmaps), ...once(data, "", () => diffCharacters(...data))];
}

function diffCollate(data: Both<CollateData>, locales: Both<Locale>): Finding[] {
  const codesets = both(locales, (locale) => localeOrigin("LC_COLLATE", locale).codeset);
  return once(data, codesets.join(), () => diffOrder(data, locales, repertoireOf(codesets)));
}

/** A text that a codeset can only approximate has two forms, and either may change. */
function diffTime(data: Both<TimeData>): Finding[] {
  const narrow = diffValues(...both(data, (values) => ({ ...values, wide: undefined })));
  const wide = diffValues(...both(data, (values) => ({ ...values, ...values.wide, wide: undefined })));
  return [...narrow, ...wide.filter(({ keyword }) => !narrow.some((other) => other.keyword === keyword))];
}

function diffCategory(category: Category, locales: Both<Locale>): Finding[] {
  const data: Both<object> = both(locales, category.data);
  if (category.name === "LC_CTYPE") return diffCtype(data as Both<CtypeData>, locales);
  if (category.name === "LC_COLLATE") return diffCollate(data as Both<CollateData>, locales);
  if (category.name === "LC_TIME") return diffTime(data as Both<TimeData>);
  // A grouping has several spellings, of which programs see one.
  const shown = (locale: Locale): object => ({
    ...category.data(locale),
    ...Object.fromEntries(
      category.lconv?.map((member) => [member, Reflect.get(localeconv(locale), member)]) ?? [],
    ),
  });
  return diffValues(...both(locales, shown));
}

function chooseCategories(options: DiffOptions): Category[] {
  expectOptions(options);
  const known = categoryNames();
  const { categories = known } = options ?? {};
  if (!Array.isArray(categories) || !categories.every((name) => known.includes(name))) {
    const wrong = Array.isArray(categories) ? categories.find((name) => !known.includes(name)) : categories;
    throw new LocaleError("EINVAL", `Pass a list of categories such as ["LC_COLLATE"], not ${quote(wrong)}.`);
  }
  return known.filter((name) => categories.includes(name)).map((name) => findCategory(name)!);
}

/**
 * Tells what differs between two locales, of any release or source: values, tables of characters, and the order.
 * An empty list means that they are proved the same.
 *
 * @example diffLocales(glibcLocale("2.36", "th_TH.UTF-8"), glibcLocale("2.41", "th_TH.UTF-8"))
 */
export function diffLocales(from: LocaleLike, to: LocaleLike, options: DiffOptions = {}): Difference[] {
  const locales = both([from, to], (locale) => newlocale(locale as string));
  return chooseCategories(options).flatMap((category) =>
    diffCategory(category, locales).map((finding) => ({
      category: category.name,
      ...finding,
      // The caller may well sort it, and findings are kept.
      ...(finding.example && { example: [...finding.example] }),
    })),
  );
}
