import {
  type CategoryName,
  categoryNames,
  currentLocale,
  decidingVariable,
  LC_ALL,
  LC_MESSAGES,
  LocaleError,
  localeOrigin,
  newlocale,
  quote,
  setlocale,
} from "@loc/core";
import { defineCommand } from "../define-command.ts";
import { loadCategory } from "../load-category.ts";
import { writeText } from "../output.ts";
import { messageOf, printable } from "../report.ts";
import type { CommonOptions } from "../common-options.ts";
import { formatTable } from "../table.ts";

const EXAMPLES = [
  "loc explain",
  "LANG=de_DE.UTF-8 LC_TIME=en_UK loc explain   # what is wrong, and what to set",
];

/** A row of the table, and what is wrong if anything is. */
async function explainCategory(
  category: CategoryName,
  flag: boolean,
): Promise<{ row: string[]; problem?: string }> {
  const variable = decidingVariable(category, process.env);
  const value = variable && process.env[variable];
  const chosenBy = !value ? "nothing" : printable(flag ? `--locale ${value}` : `${variable}=${value}`);
  try {
    // Only a loaded category can tell whether a folder of LOCPATH has its file.
    if (process.env.LOCPATH) await loadCategory(category);
    const name = value ?? currentLocale().nameOf(category);
    const origin = localeOrigin(category, newlocale({ [variable ?? category]: name }));
    return { row: [category, chosenBy, origin.name, origin.codeset, origin.source] };
  } catch (error) {
    const nearest = error instanceof LocaleError ? error.suggestions?.[0] : undefined;
    const remedy = nearest ? ` Set it with: export ${variable}=${nearest}` : "";
    return { row: [category, chosenBy, "unknown", "-", "-"], problem: messageOf(error) + remedy };
  }
}

function remarks(flag: boolean): string[] {
  const { env } = process;
  const hidden = [...categoryNames(), "LANG"].filter((variable) => env.LC_ALL && env[variable]);
  const ignoresLanguage = /^C(\.|$)/.test(localeOrigin(LC_MESSAGES).name);
  const language = ignoresLanguage
    ? "is ignored, since LC_MESSAGES is C"
    : "chooses the catalogs, ahead of LC_MESSAGES";
  return [
    hidden.length ? `${flag ? "--locale" : "LC_ALL"} overrides ${hidden.join(", ")}.` : "",
    env.LANGUAGE ? `LANGUAGE=${quote(env.LANGUAGE)} ${language}.` : "",
    setlocale(LC_ALL, "") === null ? "While one name is wrong, programs run with every category in C." : "",
  ].filter(Boolean);
}

/** `loc explain` */
export default defineCommand("explain", "tell which variable chose each category's locale", EXAMPLES, {
  warns: false,
}).action(async ({ locale }: CommonOptions) => {
  const flag = locale !== undefined;
  const explained = await Promise.all(categoryNames().map((category) => explainCategory(category, flag)));
  const table = formatTable([
    ["Category", "Chosen by", "Locale", "Codeset", "Source"],
    ...explained.map(({ row }) => row),
  ]);
  const notes = [...new Set(explained.flatMap(({ problem }) => problem ?? [])), ...remarks(flag)];
  await writeText([table, ...notes.map(printable)].join("\n") + (notes.length ? "\n" : ""));
});
