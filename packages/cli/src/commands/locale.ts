import { availableLocales, CODESET, LC_COLLATE, localeOrigin, nl_langinfo } from "@loc/core";
import { defineCommand } from "../define-command.ts";
import { listName } from "../locale/keywords.ts";
import { listSettings } from "../locale/settings.ts";
import { writeText } from "../output.ts";

interface Options {
  readonly allLocales?: boolean;
  readonly charmaps?: boolean;
  readonly categoryName?: boolean;
  readonly keywordName?: boolean;
}

const EXAMPLES = [
  "loc locale                                        # the settings of the environment",
  "loc locale --locale de_CH.UTF-8 -k LC_MONETARY",
  "loc locale charmap",
];

/** `locale` sorts its lists in the user's order. */
async function sorted(names: readonly string[]): Promise<string[]> {
  const unique = [...new Set(names)].sort();
  return localeOrigin(LC_COLLATE).name === "C" ? unique : (await import("@loc/collate")).sortByLocale(unique);
}

/** `de_DE.UTF-8` is listed as its folder is named: `de_DE.utf8`. */
function folderName(name: string): string {
  return name.replace(/(?<=\.)[^@]+/, (codeset) => codeset.replaceAll("-", "").toLowerCase());
}

async function listLines(names: readonly string[], options: Options): Promise<string[]> {
  if (options.allLocales) return sorted(availableLocales().map(folderName));
  if (options.charmaps) return sorted(availableLocales().map((name) => nl_langinfo(CODESET, name)));
  if (!names.length) return listSettings(process.env);
  const lines: string[] = [];
  for (const name of names) {
    const { category, entries } = await listName(name);
    if (options.categoryName) lines.push(category);
    lines.push(
      ...entries.map((entry) => (options.keywordName ? `${entry.name}=${entry.quoted}` : entry.plain)),
    );
  }
  return lines;
}

/** `loc locale` */
export default defineCommand("locale", "print the locale's settings or values, as locale does", EXAMPLES)
  .argument("[names...]", "categories such as LC_TIME, or keywords such as decimal_point and charmap")
  .option("-a, --all-locales", "list the locales")
  .option("-m, --charmaps", "list the codesets")
  .option("-c, --category-name", "print each name's category too")
  .option("-k, --keyword-name", "print keyword=value")
  .action(async (names: string[], options: Options) => {
    await writeText((await listLines(names, options)).map((line) => `${line}\n`).join(""));
  });
