import { type Category, completeKeywords, findCategory, type KeywordValues, quote } from "@loc/core";
import { keywordValue } from "./keyword-value.ts";
import type { Section } from "./parse/sections.ts";
import type { Statement } from "./parse/statements.ts";

/** The categories with a package of their own name. The other standard ones are in `@loc/gnu`. */
const OWN_PACKAGE = ["LC_NUMERIC", "LC_MONETARY", "LC_TIME", "LC_MESSAGES"];

/** A category's keywords come with its package, so that must be loaded. */
function loadedCategory({ source, name, offset }: Section): Category {
  const category = findCategory(name);
  if (category) return category;
  const module = `@loc/${OWN_PACKAGE.includes(name) ? name.slice(3).toLowerCase() : "gnu"}`;
  return source.fail(offset, `${name} is not loaded. Add: import "${module}";`, "ENOENT");
}

/** Turns a section's statements into its category's values, with the defaults filled in. */
export function compileValues(section: Section, statements: readonly Statement[]): KeywordValues {
  const { source, name } = section;
  const category = loadedCategory(section);
  const keywords = new Map(Object.entries(category.keywords ?? {}));
  if (!keywords.size)
    source.fail(section.offset, `${name} has no keywords. It can only copy another locale.`);

  const values = new Map<string, unknown>();
  for (const { keyword, operands, offset } of statements) {
    const declared =
      keywords.get(keyword) ??
      source.fail(
        offset,
        `${name} has no keyword ${quote(keyword)}. It has ${[...keywords.keys()].join(", ")}.`,
      );
    const refuse = (problem: string): never => source.fail(offset, `${keyword} in ${name} ${problem}.`);
    values.set(keyword, keywordValue(declared, operands, values.get(keyword), refuse));
  }
  return completeKeywords(category, Object.fromEntries(values), (problem, keyword) => {
    const { offset } = statements.find((statement) => statement.keyword === keyword) ?? section;
    return source.fail(offset, `${problem}.`);
  });
}
