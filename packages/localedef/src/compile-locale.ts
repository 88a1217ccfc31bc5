import { categoryNames, type LocaleDefinition } from "@loc/core";
import { compileSection } from "./compile-section.ts";
import { SourceFolders } from "./copy/source-folders.ts";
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
  const compilation = { folders: new SourceFolders(paths), codeset };
  const categories = sections.flatMap((section) => {
    if (known.includes(section.name)) return [[section.name, compileSection(section, compilation)] as const];
    if (wanted) return [];
    const advice = "Check its spelling, or load the plugin that registers it.";
    return text.fail(section.offset, `there is no category ${section.name}. ${advice}`, "ENOENT");
  });
  return { format: "loc-locale", version: 1, codeset, categories: Object.fromEntries(categories) };
}
