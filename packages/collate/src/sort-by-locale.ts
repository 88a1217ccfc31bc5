import { expectOptions, LocaleError, type LocaleLike, quote } from "@loc/core";
import { collationOf } from "./collation.ts";
import { sortedOrder } from "./sort/sorted-order.ts";
import { type CollatorOptions, withTies } from "./ties.ts";

/** The options of `sortByLocale`. */
export interface SortOptions<T> extends CollatorOptions {
  /** By default the current locale. */
  readonly locale?: LocaleLike;
  /** Gives the text by which an item is sorted. It is called once for each. Strings need none. */
  readonly key?: (item: T) => string;
}

function refuse(message: string): never {
  throw new LocaleError("EINVAL", message);
}

function textsOf<T>(items: readonly T[], key: SortOptions<T>["key"]): readonly string[] {
  const texts: readonly unknown[] = key ? Array.from(items, (item) => key(item)) : items;
  const wrong = texts.findIndex((text) => typeof text !== "string");
  if (wrong < 0) return texts as readonly string[];
  return refuse(
    key
      ? `The key of item ${wrong} is ${quote(texts[wrong])}. Make "key" return a string.`
      : `Item ${wrong} is ${quote(texts[wrong])}, not a string. Pass a "key" that gives each item's text.`,
  );
}

/**
 * Sorts in a locale's order, into a new array. Items that tie keep their order, unless `ties` is set. For more
 * than a few items this is much faster than sorting with `createCollator`.
 *
 * @example sortByLocale(people, { locale: "de_DE.UTF-8", key: (person) => person.name })
 */
export function sortByLocale<T>(items: readonly T[], options: SortOptions<T> = {}): T[] {
  if (!Array.isArray(items)) refuse(`Pass an array as the items to sort, not ${quote(items)}.`);
  expectOptions(options);
  const { locale, key, ties } = options;
  if (key != null && typeof key !== "function") refuse(`Pass a function as "key", not ${quote(key)}.`);

  const collation = withTies(collationOf(locale), ties);
  const order = sortedOrder(textsOf(items, key), collation);
  const sorted = new Array<T>(order.length);
  for (let i = 0; i < order.length; i++) sorted[i] = items[order[i]!];
  return sorted;
}
