import { type Category, completeKeywords, findCategory, type KeywordValues, quote } from "@loc/core";
import { doubtAbout, isMissed } from "./doubts.ts";
import { keywordValue } from "./keyword-value.ts";
import type { Section } from "./parse/sections.ts";
import { readStatements } from "./parse/statements.ts";
import type { Problems } from "./problems.ts";

/** The categories with a package of their own name. The other standard ones are in `@loc/gnu`. */
const OWN_PACKAGE = ["LC_NUMERIC", "LC_MONETARY", "LC_TIME", "LC_MESSAGES"];

/** A category's keywords come with its package, so that must be loaded. */
function loadedCategory({ source, name, offset }: Section): Category {
  const category = findCategory(name);
  if (category) return category;
  const module = `@loc/${OWN_PACKAGE.includes(name) ? name.slice(3).toLowerCase() : "gnu"}`;
  return source.fail(offset, `${name} is not loaded. Add: import "${module}";`, "ENOENT");
}

/** Has core check the values and fill the defaults in. A keyword that it refuses is excused, to find the next. */
function complete(
  category: Category,
  values: Map<string, unknown>,
  faulty: Set<string>,
  fail: (problem: string, keyword: string) => never,
  problems: Problems,
): KeywordValues {
  for (;;) {
    const keywords = { ...category.keywords };
    for (const name of faulty) {
      keywords[name] = { ...keywords[name]!, default: category.c[name] ?? "" };
      values.delete(name);
    }
    const known = faulty.size;
    const completed = problems.attempt(() =>
      completeKeywords({ ...category, keywords }, Object.fromEntries(values), (problem, keyword) => {
        faulty.add(keyword);
        return fail(problem, keyword);
      }),
    );
    if (faulty.size === known) return completed ?? {};
  }
}

/** Turns a section into its category's values, with the defaults filled in. */
export function compileValues(section: Section, problems: Problems): KeywordValues {
  const { source, name } = section;
  const statements = readStatements(section, problems);
  const copy = statements.find(({ keyword }) => keyword === "copy");
  if (copy) {
    const { offset } = statements.find((statement) => statement !== copy) ?? copy;
    const advice = "Keep the copy alone, or write the whole category out.";
    problems.error(source, offset, `${name} has both a copy and other lines. ${advice}`);
    return {};
  }
  const category = loadedCategory(section);
  const keywords = new Map(Object.entries(category.keywords ?? {}));
  if (!keywords.size)
    source.fail(section.offset, `${name} has no keywords. It can only copy another locale.`);

  const values = new Map<string, unknown>();
  const faulty = new Set<string>();
  for (const { keyword, operands, offset } of statements) {
    const declared = keywords.get(keyword);
    const refuse = (problem: string): never => source.fail(offset, `${keyword} in ${name} ${problem}.`);
    if (!declared) {
      const advice = `It has ${[...keywords.keys()].join(", ")}.`;
      problems.error(source, offset, `${name} has no keyword ${quote(keyword)}. ${advice}`);
    } else if (operands.length) {
      const earlier = values.get(keyword);
      problems.attempt(() => values.set(keyword, keywordValue(declared, operands, earlier, refuse)));
      const doubt = doubtAbout(keyword, operands);
      if (doubt) problems.warn(source, offset, `${keyword} in ${name} ${doubt}.`);
    }
    if (declared && !values.has(keyword)) faulty.add(keyword);
  }
  const missed = [...keywords.keys()].filter(
    (key) => isMissed(name, key) && !values.has(key) && !faulty.has(key),
  );
  if (missed.length)
    problems.warn(source, section.offset, `these are left out, and have defaults: ${missed.join(", ")}.`);
  const fail = (problem: string, keyword: string): never => {
    const { offset } = statements.find((statement) => statement.keyword === keyword) ?? section;
    return source.fail(offset, `${problem}.`);
  };
  return complete(category, values, faulty, fail, problems);
}
