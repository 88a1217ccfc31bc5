import { categoryNames, type LocaleDefinition } from "@loc/core";
import { compileSection } from "./compile-section.ts";
import { Compilation, type Entry } from "./compilation.ts";
import { type CompileOptions, readOptions } from "./options.ts";
import { readSections } from "./parse/sections.ts";
import { SourceText } from "./parse/source-text.ts";

/**
 * Compiles a POSIX locale source into plain JSON for `defineLocale`. A category that the source leaves out has the C
 * values. Import the package of each category that it writes out; a `copy` needs none. Errors have a line and column.
 *
 * @example defineLocale("mine", compileLocale('LC_TIME\ncopy "es_ES"\nEND LC_TIME'))
 * @see https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/V1_chap07.html#tag_07_03
 */
export function compileLocale(source: string | Uint8Array, options: CompileOptions = {}): LocaleDefinition {
  const { file, paths, codeset, categories: wanted } = readOptions(options);
  const text = new SourceText(source, file);
  const sections = [...readSections(text).values()];
  if (!sections.length) text.fail(0, "the source defines no category. Add a section such as LC_TIME.");

  const known: readonly string[] = wanted ?? categoryNames();
  const compilation = new Compilation(paths, codeset);
  const { problems } = compilation;
  const categories: Record<string, Entry> = {};
  for (const section of sections) {
    const { name, offset } = section;
    const advice = "Check its spelling, or load the plugin that registers it.";
    if (known.includes(name))
      problems.attempt(() => (categories[name] = compileSection(section, compilation)));
    else if (!wanted) problems.error(text, offset, `there is no category ${name}. ${advice}`, "ENOENT");
  }
  problems.throwErrors();
  const version = Object.values(categories).some((entry) => "rules" in entry) ? 2 : 1;
  return { format: "loc-locale", version, codeset, categories } as LocaleDefinition;
}
