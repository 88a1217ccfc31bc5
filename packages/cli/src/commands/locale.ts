import {
  availableLocales,
  CODESET,
  folderName,
  LC_COLLATE,
  localeOrigin,
  newlocale,
  nl_langinfo,
} from "@loc/core";
import { Option } from "commander";
import { defineCommand, GLIBC_FLAGS } from "../define-command.ts";
import { listName } from "../locale/keywords.ts";
import { listSettings } from "../locale/settings.ts";
import { writeBytes, writeText } from "../output.ts";

interface Options {
  readonly allLocales?: boolean;
  readonly charmaps?: boolean;
  readonly categoryName?: boolean;
  readonly keywordName?: boolean;
  readonly source?: string;
}

const EXAMPLES = [
  "loc locale                                        # the settings of the environment",
  "loc locale --locale de_CH.UTF-8 -k LC_MONETARY",
  "loc locale charmap",
  "loc locale --source de_DE.UTF-8 > mine            # to edit, and give to loc localedef",
];

/** `locale` sorts its lists in the user's order. */
async function sorted(names: readonly string[]): Promise<string[]> {
  const unique = [...new Set(names)].sort();
  return localeOrigin(LC_COLLATE).name === "C" ? unique : (await import("@loc/collate")).sortByLocale(unique);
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

async function printSource(name: string, others: readonly string[]): Promise<void> {
  if (others.length)
    throw new Error(`--source takes one locale, and prints all of it. Leave out ${others.join(" ")}.`);
  const { writeSource } = await import("../locale/write-source.ts");
  // A source is UTF-8, whatever the codeset of the user's locale.
  await writeBytes(Buffer.from(await writeSource(newlocale(name))));
}

/** `loc locale` */
export default defineCommand("locale", "print the locale's settings or values, as locale does", EXAMPLES, {
  lacks: ["-v, --verbose", ...GLIBC_FLAGS],
  versionFlags: "-V, --version",
})
  .argument("[names...]", "categories such as LC_TIME, or keywords such as decimal_point and charmap")
  .option("-a, --all-locales", "list the locales")
  .option("-m, --charmaps", "list the codesets")
  .option("-c, --category-name", "print each name's category too")
  .option("-k, --keyword-name", "print keyword=value")
  .addOption(
    new Option("--source <name>", "print an editable source of that locale").conflicts([
      "allLocales",
      "charmaps",
      "categoryName",
      "keywordName",
    ]),
  )
  .action(async (names: string[], options: Options) => {
    if (options.source !== undefined) return printSource(options.source, names);
    await writeText((await listLines(names, options)).map((line) => `${line}\n`).join(""));
  });
