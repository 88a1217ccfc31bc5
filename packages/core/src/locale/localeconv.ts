import { categories } from "../model/category.ts";
import { publicValue } from "../model/keywords.ts";
import type { Locale, LocaleLike } from "../model/locale.ts";
import { perLocale } from "./current-locale.ts";

/** C's `struct lconv`. `@loc/numeric` and `@loc/monetary` add their members by declaration merging. */
export interface Lconv {}

function collect(locale: Locale): Lconv {
  const members = [...categories.values()].flatMap((category) =>
    (category.lconv ?? []).map((member) => [member, publicValue(category, category.data(locale), member)]),
  );
  return Object.freeze(Object.fromEntries(members));
}

let lconvOf: (locale?: LocaleLike) => Lconv;
let categoryCount = -1;

/** The conventions for numbers and money, frozen, from the categories whose packages are loaded. */
export function localeconv(locale?: LocaleLike): Lconv {
  // A category that is imported later brings further members.
  if (categoryCount !== categories.size) {
    lconvOf = perLocale(collect);
    categoryCount = categories.size;
  }
  return lconvOf(locale);
}
