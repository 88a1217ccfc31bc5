import { categoryNames } from "@loc/core";
import { diffLocales } from "@loc/releases";
import type { CommonOptions } from "../common-options.ts";
import { defineCommand } from "../define-command.ts";
import { compareSides, type Method } from "../diff/compare.ts";
import { LINE_CATEGORIES, linesComparer } from "../diff/lines.ts";
import { printDetails, printSummary } from "../diff/print.ts";
import { openSide } from "../diff/side.ts";
import { namedCategories } from "../named-categories.ts";
import { writeBytes, writeText } from "../output.ts";
import { oneLine, writeError } from "../report.ts";

interface Options extends CommonOptions {
  readonly from?: string;
  readonly to: string;
  readonly only?: string;
  readonly lines?: string;
  readonly json?: boolean;
}

const EXAMPLES = [
  "loc diff --from 2.36 --to 2.41",
  "loc diff --from 2.31 --to 2.36 --only LC_COLLATE,LC_CTYPE sv_SE.UTF-8",
  "loc diff --from old/locale-archive --to latest --lines names.txt en_US.UTF-8",
];

async function chooseMethod({ only, lines }: Options): Promise<Method> {
  const wanted = only === undefined ? categoryNames() : namedCategories(only);
  if (lines === undefined)
    return { categories: wanted, diff: (from, to) => diffLocales(from, to, { categories: wanted }) };
  const categories = LINE_CATEGORIES.filter((category) => wanted.includes(category));
  if (!categories.length)
    throw new Error("--lines compares order and case. Keep LC_COLLATE or LC_CTYPE in --only.");
  return { categories, diff: await linesComparer(lines, categories) };
}

async function diff(given: string[], options: Options): Promise<void> {
  const from = await openSide(options.from ?? options.glibc ?? (process.env.LOC_GLIBC || "2.36"));
  const to = await openSide(options.to);
  const named = given.length || !options.locale ? given : [options.locale];
  const comparison = compareSides(from, to, named, await chooseMethod(options));

  const { onlyFrom, onlyTo, locales, errors } = comparison;
  const subject = options.lines === undefined ? "changes" : "changes to the lines";
  if (options.json) await writeBytes(Buffer.from(`${JSON.stringify(comparison, null, 2)}\n`));
  else await writeText((named.length ? printDetails : printSummary)(comparison, subject));
  for (const message of new Set(errors.map(({ message }) => message))) writeError(oneLine(message));
  if (!locales.length && !errors.length)
    throw new Error(`${from.label} and ${to.label} have no locale in common.`);

  const namesDiffer = options.lines === undefined && onlyFrom.length + onlyTo.length > 0;
  const differs = namesDiffer || locales.some(({ differences }) => differences.length);
  process.exitCode = errors.length ? 2 : Number(differs);
}

/** `loc diff` */
export default defineCommand(
  "diff",
  "tell what differs between two releases of glibc, or two machines' locales",
  EXAMPLES,
  {
    errorStatus: 2,
  },
)
  .argument("[locales...]", "the locales to compare; with none, a summary of all")
  .option(
    "--from <side>",
    "a release, a folder or archive of compiled locales, or a folder of sources; by default --glibc's",
  )
  .option("--to <side>", "the same, for the new side", "latest")
  .option("--only <categories>", "compare only these, between commas")
  .option(
    "--lines <file>",
    "tell instead whether these lines change their order or case; - is standard input",
  )
  .option("--json", "print JSON")
  .addHelpText("after", "\nThe status is 0 for the same, 1 for different, and 2 for trouble.")
  .action(diff);
