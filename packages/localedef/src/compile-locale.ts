import { categoryNames, type LocaleDefinition } from "@loc/core";
import { Compilation, type Entry } from "./compilation.ts";
import { compileSection } from "./compile-section.ts";
import { findCodeset, isForeign } from "./codeset.ts";
import { type CompileOptions, readOptions } from "./options.ts";
import { eachSection } from "./parse/sections.ts";
import { SourceText } from "./parse/source-text.ts";
import type { Problems } from "./problems.ts";
import { RULE_CATEGORIES } from "./rule-categories.ts";

/** A source has no keyword for its codeset, so `loc locale --source` notes it in a comment. */
const NOTED_CODESET = /^[%#] loc-codeset: (\S+)/m;

const UNKNOWN_CATEGORY = {
  reason: "unknown-category",
  advice: "Check its spelling, or load the plugin that registers it.",
};

/** Says which categories end up with the C values. `offsets` has those that the source defines. */
function warnOfMissing(
  text: SourceText,
  missing: readonly string[],
  offsets: ReadonlyMap<string, number>,
  problems: Problems,
): void {
  for (const [name, { fallback }] of RULE_CATEGORIES) {
    if (!missing.includes(name)) continue;
    const advice = offsets.has(name) ? "Compile it too." : 'Add it, if only as copy "en_US".';
    problems.warn(
      text,
      offsets.get(name) ?? 0,
      `${name} is left out, so the locale has ${fallback}. ${advice}`,
    );
  }
  const others = missing.filter((name) => !RULE_CATEGORIES.has(name) && !offsets.has(name));
  if (others.length)
    problems.warn(text, 0, `these are left out, and have the C values: ${others.join(", ")}.`);
}

function compileCategories(
  text: SourceText,
  wanted: readonly string[] | undefined,
  compilation: Compilation,
): Record<string, Entry> {
  const { problems } = compilation;
  const known = wanted ?? categoryNames();
  const categories: Record<string, Entry> = {};
  const offsets = new Map<string, number>();
  for (const section of eachSection(text, problems)) {
    const { name, offset } = section;
    offsets.set(name, offset);
    if (known.includes(name))
      problems.attempt(() => (categories[name] = compileSection(section, compilation)));
    else if (!wanted)
      problems.error(text, offset, `there is no category ${name}.`, "ENOENT", UNKNOWN_CATEGORY);
  }
  problems.throwErrors();
  if (!offsets.size)
    problems.error(text, 0, "the source defines no category. Add a section such as LC_TIME.");
  problems.throwErrors();
  const expected = new Set([...known, ...RULE_CATEGORIES.keys()]);
  warnOfMissing(
    text,
    [...expected].filter((name) => !categories[name]),
    offsets,
    problems,
  );
  return categories;
}

/**
 * Compiles a POSIX locale source into plain JSON for `defineLocale`. A category that the source leaves out has the C
 * values. Import the package of each category that it writes out; a `copy` needs none. A bad source throws one
 * `CompileError` that holds all of its errors.
 *
 * @example defineLocale("mine", compileLocale('LC_TIME\ncopy "es_ES"\nEND LC_TIME'))
 * @see https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/V1_chap07.html#tag_07_03
 */
export function compileLocale(source: string | Uint8Array, options: CompileOptions = {}): LocaleDefinition {
  const settings = readOptions(options);
  const { file, codeset: given, categories: wanted, onWarning } = settings;
  const text = new SourceText(source, file);
  const codeset = findCodeset(given ?? NOTED_CODESET.exec(text.text)?.[1] ?? "UTF-8");
  const compilation = new Compilation(settings, codeset);
  try {
    const categories = compileCategories(text, wanted, compilation);
    const version = Object.values(categories).some((entry) => "rules" in entry) ? 2 : 1;
    return {
      format: "loc-locale",
      version,
      codeset,
      ...(isForeign(codeset) && { foreignCodeset: true }),
      categories,
    };
  } finally {
    for (const warning of new Set(compilation.problems.warnings)) onWarning?.({ ...warning });
  }
}
