import { type LocaleDefinition, MAX_DEPTH, quote } from "@loc/core";
import { compileValues } from "./compile-values.ts";
import { availableCopy } from "./copy/available-copy.ts";
import type { SourceFolders } from "./copy/source-folders.ts";
import type { Section } from "./parse/sections.ts";
import { readStatements, type Statement } from "./parse/statements.ts";

/** What all sections of one compilation share. */
export interface Compilation {
  readonly folders: SourceFolders;
  readonly codeset: string;
}

type Entry = LocaleDefinition["categories"][string];

/** These two are made of rules, not of keywords. */
const hasRules = ({ name }: Section): boolean => name === "LC_COLLATE" || name === "LC_CTYPE";
const isCopy = ({ keyword }: Statement): boolean => keyword === "copy";

const statementsOf = (section: Section): Statement[] =>
  readStatements(section, (keyword) => keyword === "copy" || !hasRules(section));

function refuseRules({ source, name }: Section, offset: number): never {
  const advice = `Compile these rules with glibc's localedef and read the result with @loc/system, or leave ${name} out`;
  return source.fail(
    offset,
    `${name} can only copy another locale here. ${advice} of the categories to compile.`,
  );
}

/** `trail` holds the names that were copied on the way here. */
function compileCopy(
  section: Section,
  copy: Statement,
  compilation: Compilation,
  trail: readonly string[],
): Entry {
  const { source, name: category } = section;
  const [name] = copy.operands;
  if (copy.operands.length > 1 || typeof name !== "string")
    return source.fail(copy.offset, 'copy takes one name, as in copy "de_DE".');
  if (trail.includes(name) || trail.length >= MAX_DEPTH) {
    const path = [...trail, name].slice(-5).join(", ");
    source.fail(copy.offset, `${category} is copied without end: ${path}. Write it out in one of these.`);
  }

  const found = compilation.folders.find(name);
  const copied = found?.get(category);
  if (found && !copied) source.fail(copy.offset, `the source ${quote(name)} has no ${category} to copy.`);
  // The rules in Debian's sources are those of the bundled locales, which so can stand for them.
  const isRules = copied && hasRules(copied) && !statementsOf(copied).every(isCopy);
  const available = copied && !isRules ? undefined : availableCopy(name, category, compilation.codeset);
  if (available) return { copy: available };
  if (copied) return compileSection(copied, compilation, [...trail, name]);
  const advice = 'Name a locale such as "de_DE", or give the folder of its source.';
  return source.fail(
    copy.offset,
    `there is no locale ${quote(name)} to copy ${category} from. ${advice}`,
    "ENOENT",
  );
}

/** Compiles a section to its values, or to the name of the available locale that has them. */
export function compileSection(
  section: Section,
  compilation: Compilation,
  trail: readonly string[] = [],
): Entry {
  const statements = statementsOf(section);
  const copy = statements.find(isCopy);
  const other = statements.find((statement) => statement !== copy);
  if (copy && !other) return compileCopy(section, copy, compilation, trail);
  if (hasRules(section)) refuseRules(section, (other ?? section).offset);
  if (copy) {
    const advice = "Keep the copy alone, or write the whole category out.";
    section.source.fail(other!.offset, `${section.name} has both a copy and other lines. ${advice}`);
  }
  return { values: compileValues(section, statements) };
}
