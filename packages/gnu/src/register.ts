import {
  type Category,
  type CategoryDefinition,
  type CategoryName,
  type KeywordTable,
  registerCategory,
  tableProvider,
} from "@loc/core";
import type * as items from "./items.ts";

declare module "@loc/core" {
  interface LangInfoItems extends Record<keyof typeof items, true> {}
}

/** What sets one of the six categories apart. */
export interface GnuCategory<Data extends object> {
  /** The C locale's values, less those that are empty strings. */
  readonly c: Partial<Data>;
  readonly keywords: Required<NonNullable<CategoryDefinition<Data>["keywords"]>>;
}

/** Registers a category with its data. Each keyword is an item too: `width` in `LC_PAPER` is `_NL_PAPER_WIDTH`. */
export function registerGnuCategory<Data extends object>(
  name: CategoryName,
  table: KeywordTable,
  { c, keywords }: GnuCategory<Data>,
): Category<Data> {
  const members = Object.keys(keywords) as (keyof Data & string)[];
  const category = registerCategory<Data>({
    name,
    c: Object.fromEntries(members.map((member) => [member, c[member] ?? ""])) as Data,
    keywords,
    items: Object.fromEntries(
      members.map((member) => [`_NL_${name.slice(3)}_${member.toUpperCase()}`, member]),
    ),
  });
  category.provide(tableProvider(table));
  return category;
}
