import type { Compilation, Entry, Reference } from "./compilation.ts";
import { compileValues } from "./compile-values.ts";
import type { Section } from "./parse/sections.ts";
import { readLoneCopy } from "./parse/statements.ts";
import { RULE_CATEGORIES } from "./rule-categories.ts";

/** A source in a folder comes first, then an available locale, then one of glibc's sources that is no locale. */
function compileCopy(reference: Reference, compilation: Compilation): Entry | undefined {
  const { section, name } = reference;
  let copied = compilation.inFolders(reference);
  if (!copied) {
    const copy = compilation.available(reference);
    if (copy) return { copy };
    if (RULE_CATEGORIES.has(section.name)) return undefined;
    copied = compilation.bundled(reference).find(name)?.get(section.name) ?? compilation.unknown(reference);
  }
  return compilation.follow(reference, () => compileSection(copied, compilation));
}

/** Compiles a section to its values or rules, or to the name of the available locale that has them. */
export function compileSection(section: Section, compilation: Compilation): Entry {
  const { problems } = compilation;
  const copy = readLoneCopy(section);
  const copied = copy && compileCopy({ section, ...copy }, compilation);
  if (copied) return copied;
  const rules = RULE_CATEGORIES.get(section.name);
  if (!rules) return { values: problems.inOrder(section, () => compileValues(section, problems)) };
  // Each definition gets its own copy of a result that is kept.
  return structuredClone(compilation.reuse(section, "entry", () => rules.compile(section, compilation)));
}
