import { LocaleError, quote } from "../error.ts";
import { memoizeWeakly } from "../memoize.ts";
import type { DataProvider } from "../model/bundled-locale.ts";
import { CATEGORY_NAME, trackedCategories } from "../model/category-names.ts";
import {
  categories,
  type Category,
  type CategoryDefinition,
  itemOwners,
  providers,
} from "../model/category.ts";
import { freezeValues } from "../model/keyword.ts";
import { readCategory } from "../sources/read-category.ts";
import { resolvedOf } from "./choices.ts";
import { perLocale } from "./current-locale.ts";

function checkDefinition({ name, items = {}, lconv = [] }: CategoryDefinition): void {
  const refuse = (problem: string): never => {
    throw new LocaleError("EINVAL", `Cannot register the category ${quote(name)}: ${problem}.`);
  };
  if (!CATEGORY_NAME.test(name)) refuse("give it a name in capitals that begins with LC_, other than LC_ALL");
  if (categories.has(name))
    refuse(
      "it is registered already. Choose another name, or load its package once: a bundler may have copied it",
    );
  for (const item of Object.keys(items)) {
    const owner = item === "CODESET" ? "LC_CTYPE" : itemOwners.get(item)?.name;
    if (owner) refuse(`the item ${item} belongs to ${owner}. Choose another name`);
  }
  for (const other of categories.values()) {
    const member = lconv.find((member) => other.lconv?.includes(member));
    if (member) refuse(`the localeconv member ${member} belongs to ${other.name}. Choose another name`);
  }
}

/**
 * Adds a category. A name, item or `localeconv` member that is taken throws `EINVAL`, and nothing is registered.
 *
 * @example
 * const paper = registerCategory({ name: "LC_PAPER", c: { width: 210 }, items: { PAPER_WIDTH: "width" } });
 * paper.data("en_US.UTF-8").width;
 */
export function registerCategory<Data extends object>(definition: CategoryDefinition<Data>): Category<Data> {
  checkDefinition(definition as unknown as CategoryDefinition);
  const { name } = definition;
  const ownProviders: DataProvider<Data>[] = [];
  const data = perLocale((locale) => readCategory(resolvedOf(locale, name), untyped).values as Data);
  const category: Category<Data> = {
    ...definition,
    c: freezeValues(definition.c),
    data,
    derive(compute) {
      const computeOnce = memoizeWeakly(compute);
      return perLocale((locale) => computeOnce(data(locale)));
    },
    provide: (provider) => void ownProviders.push(provider),
  };
  const untyped = category as unknown as Category;
  categories.set(name, untyped);
  providers.set(name, ownProviders);
  trackedCategories.add(name);
  for (const item of Object.keys(definition.items ?? {})) itemOwners.set(item, untyped);
  return category;
}

/** The category of that name, if its package is loaded. */
export function findCategory(name: string): Category | undefined {
  return categories.get(name);
}
