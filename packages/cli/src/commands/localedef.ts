import { type CategoryName, categoryNames } from "@loc/core";
import { defineCommand, GLIBC_FLAGS } from "../define-command.ts";
import { libraryPath } from "../file-names.ts";
import { refuseSourceAsOutput } from "../files/identity.ts";
import { inputName, readBytes } from "../input.ts";
import { compileSource, errorsOf } from "../localedef/compile-source.ts";
import { findSource } from "../localedef/find-source.ts";
import { writeDefinition } from "../localedef/write-definition.ts";
import { namedCategories } from "../named-categories.ts";
import { reportError, warn } from "../report.ts";

interface Options {
  readonly inputfile: string;
  readonly charmap?: string;
  readonly include?: readonly string[];
  readonly only?: string;
  readonly except?: string;
  readonly quiet?: boolean;
}

const EXAMPLES = [
  "loc localedef -i espana-castellano locales/espana-castellano.json",
  "LOCPATH=locales LANG=espana-castellano loc date",
  "loc localedef -I glibc-2.17/localedata/locales -i en_US locales/old_US.json",
];

const LACKS = [
  ...["-u, --repertoire-map", "-A, --alias-file", "-v, --verbose", "--warnings", "--no-warnings", "--posix"],
  ...["--prefix", "--no-hard-links", "--big-endian", "--little-endian", ...GLIBC_FLAGS],
  ...["--add-to-archive", "--delete-from-archive", "--list-archive", "--no-archive", "--replace"],
];

function chosenCategories({ only, except }: Options): CategoryName[] | undefined {
  if (only === undefined && except === undefined) return undefined;
  const skipped = except === undefined ? [] : namedCategories(except);
  return (only === undefined ? categoryNames() : namedCategories(only)).filter(
    (name) => !skipped.includes(name),
  );
}

async function compile(output: string, options: Options): Promise<void> {
  const categories = chosenCategories(options);
  const { input, paths } = findSource(options.inputfile, options.include ?? []);
  refuseSourceAsOutput(input, output, "Name another output, such as NAME.json.");
  await import("@loc/localedef/charmaps");
  try {
    const definition = await compileSource(await readBytes(input), {
      file: inputName(input),
      paths: paths.map(libraryPath),
      categories,
      codeset: options.charmap,
      onWarning: options.quiet ? undefined : ({ message }) => warn(message),
    });
    await writeDefinition(output, definition);
  } catch (error) {
    for (const each of errorsOf(error) ?? [error]) reportError(each);
  }
}

/** `loc localedef` */
export default defineCommand("localedef", "compile a locale source into a private locale", EXAMPLES, {
  lacks: LACKS,
  versionFlags: "-V, --version",
})
  .argument("<output>", "the JSON file to write: NAME.json in a folder of LOCPATH, or - for standard output")
  .option("-i, --inputfile <source>", "the locale source, such as ./mine or de_DE; - is standard input", "-")
  .option("-f, --charmap <codeset>", "the locale's codeset, such as CP1252; by default UTF-8")
  .option(
    "-I, --include <folder>",
    "look for sources here, then in I18NPATH and beside the source",
    (folder, all: string[] = []) => [...all, folder],
  )
  .option("--only <categories>", "compile only these, between commas")
  .option("--except <categories>", "compile all but these")
  .option("-c, --force", "write the output despite warnings, as it always is")
  .option("--quiet", "print no warnings")
  .action(compile);
