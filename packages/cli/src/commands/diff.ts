import { type CategoryName, categoryNames, LC_COLLATE, LC_CTYPE } from "@loc/core";
import type { CommonOptions } from "../common-options.ts";
import { defineCommand } from "../define-command.ts";
import type { Scope } from "../diff/compare-tables.ts";
import { compareSides } from "../diff/compare.ts";
import { readLines } from "../diff/lines.ts";
import { printDetails, printSummary } from "../diff/print.ts";
import { isSystem, openSide, type Side } from "../diff/side.ts";
import { namedCategories } from "../named-categories.ts";
import { writeBytes, writeText } from "../output.ts";
import { oneLine, warn, writeError } from "../report.ts";

interface Options extends CommonOptions {
  readonly from?: string;
  readonly to: string;
  readonly only?: string;
  readonly lines?: string;
  readonly json?: boolean;
}

const EXAMPLES = [
  "loc diff --from 2.36 --to 2.41",
  "loc diff --from ubuntu:20.04 --to rhel:9 --only LC_COLLATE sv_SE.UTF-8",
  "loc diff --from old/locale-archive --to latest --lines names.txt en_US.UTF-8",
];

/** All that loc knows of a system, and all that can change a line, is in these. */
const TEXT_CATEGORIES: readonly CategoryName[] = [LC_COLLATE, LC_CTYPE];

async function chooseScope({ only, lines }: Options, sides: readonly Side[]): Promise<Scope> {
  const wanted = only === undefined ? categoryNames() : namedCategories(only);
  const categories = TEXT_CATEGORIES.filter((category) => wanted.includes(category));
  if (lines !== undefined) {
    if (!categories.length)
      throw new Error("--lines compares order and case. Keep LC_COLLATE or LC_CTYPE in --only.");
    return { categories, lines: await readLines(lines) };
  }
  const system = sides.find(({ kind }) => kind === "system");
  if (!system) return { categories: wanted };
  if (only === undefined || wanted.every((category) => categories.includes(category))) return { categories };
  throw new Error(
    `Of ${system.label}, loc knows only LC_COLLATE and LC_CTYPE. For other categories, name a copy of its /usr/lib/locale.`,
  );
}

/** `diff` takes its sides as operands, so users try that here. */
function refuseSidesAsLocales(operands: readonly string[]): void {
  const isSide = (operand: string): boolean => operand.includes("/") || isSystem(operand);
  const [from, to] = operands.filter(isSide);
  if (from === undefined) return;
  const flags = ["--from", from, ...(to === undefined ? [] : ["--to", to])];
  const command = ["loc diff", ...flags, ...operands.filter((operand) => !isSide(operand))].join(" ");
  throw new Error(`${from} is no locale. Name the sides with --from and --to: ${command}`);
}

function subjectOf({ lines }: Options, sides: readonly Side[]): string {
  if (lines !== undefined) return "changes to the lines";
  return sides.some(({ kind }) => kind === "sources") ? "changes to the rules" : "changes";
}

function warnOfSources(sides: readonly Side[]): void {
  const folder = sides.find(({ kind }) => kind === "sources");
  if (!folder) return;
  warn(
    `${folder.label} holds sources, so this compares rules as loc compiles them, and is no verdict on an upgrade: ` +
      "glibc's localedef and strcoll have changed too. For that, name the system, such as rhel:7.",
  );
}

async function diff(given: string[], options: Options): Promise<void> {
  refuseSidesAsLocales(given);
  const from = await openSide(options.from ?? options.glibc ?? (process.env.LOC_GLIBC || "2.36"));
  const to = await openSide(options.to);
  const named = given.length || !options.locale ? given : [options.locale];
  const scope = await chooseScope(options, [from, to]);
  warnOfSources([from, to]);
  const comparison = compareSides(from, to, named, scope);

  const { onlyFrom, onlyTo, locales, errors } = comparison;
  const subject = subjectOf(options, [from, to]);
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
  "tell what differs between two systems, releases of glibc, or machines' locales",
  EXAMPLES,
  {
    errorStatus: 2,
  },
)
  .argument("[locales...]", "the locales to compare; with none, a summary of all")
  .option(
    "--from <side>",
    "a version of glibc, a distribution such as ubuntu:22.04, musl, or a folder or archive of locales; by default --glibc's",
  )
  .option("--to <side>", "the same, for the new side", "latest")
  .option("--only <categories>", "compare only these, between commas")
  .option(
    "--lines <file>",
    "tell instead whether these lines change their order or case; - is standard input",
  )
  .option("--json", "print JSON")
  .addHelpText(
    "after",
    "\nThe status is 0 for the same, 1 for what differs or may differ, and 2 for trouble.\nFor a database, use loc postgres.",
  )
  .action(diff);
