import { type CategoryName, categoryNames, expectOptions, expectString, LocaleError, quote } from "@loc/core";
import type { Problem } from "./parse/source-text.ts";

/** How {@link compileLocale} reads a source. */
export interface CompileOptions {
  /** The source's name, for error messages. */
  readonly file?: string;
  /** Folders of locale sources. `copy` and `include` look in them first, and then among the available locales. */
  readonly paths?: readonly string[];
  /** Never look beyond `paths`, so that a file which they lack is an error and not today's data. */
  readonly onlyPaths?: boolean;
  /** Compile only these, and skip the source's other sections unread. */
  readonly categories?: readonly CategoryName[];
  /** The locale's codeset, by default `UTF-8` or what `loc locale --source` noted. The source is Unicode whatever this says. */
  readonly codeset?: string;
  /** Is given each warning, even if the compilation then fails. */
  readonly onWarning?: (warning: Problem) => void;
}

/** The options with their defaults. */
export type Settings = CompileOptions & Required<Pick<CompileOptions, "paths">>;

function expectStrings(list: unknown, option: string): void {
  if (!Array.isArray(list))
    throw new LocaleError("EINVAL", `Pass an array as the option ${option}, not ${quote(list)}.`);
  for (const entry of list) expectString(entry, `each of the ${option}`);
}

/** Checks the options and fills their defaults in. */
export function readOptions(options: CompileOptions): Settings {
  expectOptions(options);
  const { file, paths = [], onlyPaths, categories, codeset, onWarning } = options;
  expectString(file ?? "", "the option file");
  expectString(codeset ?? "", "the option codeset");
  if (onWarning !== undefined && typeof onWarning !== "function")
    throw new LocaleError("EINVAL", `Pass a function as the option onWarning, not ${quote(onWarning)}.`);
  expectStrings(paths, "paths");
  expectStrings(categories ?? [], "categories");
  const known = categoryNames();
  const unknown = categories?.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new LocaleError("EINVAL", `Unknown category ${quote(unknown)}. Choose from ${known.join(", ")}.`);
  return { file, paths, onlyPaths, categories, codeset, onWarning };
}
