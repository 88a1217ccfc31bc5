import type { Compilation, Entry, Reference } from "./compilation.ts";
import { compileValues } from "./compile-values.ts";
import type { Section } from "./parse/sections.ts";
import { readStatements, type Statement } from "./parse/statements.ts";
import { RULE_CATEGORIES } from "./rule-categories.ts";

const isCopy = ({ keyword }: Statement): boolean => keyword === "copy";

function compileCopy(section: Section, { operands, offset }: Statement, compilation: Compilation): Entry {
  const [name] = operands;
  if (operands.length > 1 || typeof name !== "string")
    return section.source.fail(offset, 'copy takes one name, as in copy "de_DE".');
  const reference: Reference = { section, offset, name };
  const inFolder = compilation.inFolders(reference);
  const copy = inFolder ? undefined : compilation.available(reference);
  if (copy) return { copy };
  const copied =
    inFolder ??
    compilation.bundled(reference).find(name)?.get(section.name) ??
    compilation.unknown(reference);
  return compilation.follow(reference, () => compileSection(copied, compilation));
}

/** Compiles a section to its values or rules, or to the name of the available locale that has them. */
export function compileSection(section: Section, compilation: Compilation): Entry {
  const { problems } = compilation;
  const rules = RULE_CATEGORIES.get(section.name);
  const statements = readStatements(section, problems, (keyword) => keyword === "copy" || !rules);
  const copy = statements.find(isCopy);
  const other = statements.find((statement) => statement !== copy);
  if (copy && !other) return compileCopy(section, copy, compilation);
  // Each definition gets its own copy of the result, which is plain JSON.
  if (rules)
    return structuredClone(compilation.reuse(section, "entry", () => rules.compile(section, compilation)));
  if (copy) {
    const advice = "Keep the copy alone, or write the whole category out.";
    section.source.fail(other!.offset, `${section.name} has both a copy and other lines. ${advice}`);
  }
  return { values: compileValues(section, statements) };
}
