import { existsSync, realpathSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type CategoryName, categoryNames, LC_COLLATE, LC_CTYPE, quote } from "@loc/core";
import { compileLocale } from "@loc/localedef";
import { defineCommand } from "../define-command.ts";
import { readBytes } from "../input.ts";
import { loadCategory } from "../load-category.ts";
import { writeAtomically } from "../localedef/write-atomically.ts";
import { writeBytes } from "../output.ts";

interface Options {
  readonly inputfile: string;
  readonly charmap?: string;
  readonly include?: readonly string[];
  readonly only?: string;
  readonly except?: string;
}

const EXAMPLES = [
  "loc localedef -i espana-castellano locales/espana-castellano.json",
  "LOCPATH=locales LANG=espana-castellano loc date",
  "loc localedef -I /usr/share/i18n/locales --except LC_COLLATE,LC_CTYPE -i sv_SE sv.json",
];

/** The folders of `-I`, then those of `I18NPATH` as glibc reads it. */
function sourceFolders({ include = [] }: Options): string[] {
  const roots = process.env.I18NPATH?.split(delimiter).filter(Boolean) ?? [];
  return [...include, ...roots.flatMap((root) => [join(root, "locales"), root]).filter(existsSync)];
}

function namedCategories(list: string): CategoryName[] {
  return list.split(",").map((entry) => {
    const name = categoryNames().find((known) => known === entry.trim());
    if (!name) throw new Error(`Unknown category ${quote(entry)}. Write a list such as LC_TIME,LC_PAPER.`);
    return name;
  });
}

function chosenCategories({ only, except }: Options): CategoryName[] | undefined {
  if (only === undefined && except === undefined) return undefined;
  const skipped = except === undefined ? [] : namedCategories(except);
  return (only === undefined ? categoryNames() : namedCategories(only)).filter(
    (name) => !skipped.includes(name),
  );
}

async function compile(output: string, options: Options): Promise<void> {
  const { inputfile, charmap } = options;
  const paths = sourceFolders(options);
  const places = inputfile === "-" ? [] : [inputfile, ...paths.map((folder) => join(folder, inputfile))];
  const input = places.find(existsSync);
  if (input && existsSync(output) && realpathSync(input) === realpathSync(output))
    throw new Error(`${output} is the source itself. Name another output, such as ${output}.json.`);

  const withKeywords = categoryNames().filter((name) => name !== LC_COLLATE && name !== LC_CTYPE);
  await Promise.all(withKeywords.map(loadCategory));
  const definition = compileLocale(await readBytes(input ?? inputfile), {
    file: input ?? "standard input",
    paths,
    categories: chosenCategories(options),
    codeset: charmap,
  });
  const json = `${JSON.stringify(definition, null, 2)}\n`;
  await (output === "-" ? writeBytes(Buffer.from(json)) : writeAtomically(output, json));
}

/** `loc localedef` */
export default defineCommand("localedef", "compile a locale source into a private locale", EXAMPLES)
  .argument("<output>", "the JSON file to write: NAME.json in a folder of LOCPATH, or - for standard output")
  .option("-i, --inputfile <source>", "the locale source; - is standard input", "-")
  .option("-f, --charmap <codeset>", "the locale's codeset, by default UTF-8")
  .option(
    "-I, --include <folder>",
    "look for sources here, then in I18NPATH",
    (folder, all: string[] = []) => [...all, folder],
  )
  .option("--only <categories>", "compile only these, between commas")
  .option("--except <categories>", "compile all but these")
  .action(compile);
