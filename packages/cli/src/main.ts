#!/usr/bin/env node
import { type Command, CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import { readArguments } from "./arguments.ts";
import { addCommonOptions, countLeadingOptions } from "./common-options.ts";
import { errorStatuses, help, plainCommand } from "./define-command.ts";
import { writeBytes } from "./output.ts";
import { setProgramFile } from "./program-file.ts";
import { markFailure, reportError, setErrorStatus } from "./report.ts";

/** A command's module imports the packages that it needs, so only the named one is loaded. */
const COMMANDS = new Map<string | undefined, () => Promise<{ default: Command }>>([
  ["money", () => import("./commands/money.ts")],
  ["printf", () => import("./commands/printf.ts")],
  ["date", () => import("./commands/date.ts")],
  ["sort", () => import("./commands/sort.ts")],
  ["iconv", () => import("./commands/iconv.ts")],
  ["gettext", () => import("./commands/gettext.ts")],
  ["ngettext", () => import("./commands/ngettext.ts")],
  ["msgfmt", () => import("./commands/msgfmt.ts")],
  ["catalogs", () => import("./commands/catalogs.ts")],
  ["locale", () => import("./commands/locale.ts")],
  ["explain", () => import("./commands/explain.ts")],
  ["show", () => import("./commands/show.ts")],
  ["localedef", () => import("./commands/localedef.ts")],
  ["diff", () => import("./commands/diff.ts")],
  ["postgres", () => import("./commands/postgres.ts")],
]);

const SUMMARY = "The C library's locale system, with all of glibc's locales built in.";
const EXAMPLES = ["loc show de sv ja", "loc money --locale de_DE.UTF-8 %n 1234.5", "loc date --help"];

async function main(): Promise<void> {
  const args = readArguments();
  // The common options may come before the command's name too.
  const at = countLeadingOptions(args);
  const named = COMMANDS.get(args[at]);
  if (at && at === args.length) throw new Error("Name a command, as in: loc --locale de_DE.UTF-8 date");
  args.unshift(...args.splice(at, 1));
  const program = addCommonOptions(plainCommand("loc", SUMMARY, EXAMPLES))
    .version(manifest.version)
    .enablePositionalOptions()
    .hook("preSubcommand", (_, command) => setErrorStatus(errorStatuses.get(command)!));
  for (const load of named ? [named] : COMMANDS.values()) program.addCommand((await load()).default);
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    // Commander has printed its own errors, and also throws after help.
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode) markFailure();
  }
  if (help.length) await writeBytes(Buffer.from(help.join("")));
}

setProgramFile(import.meta.url);
main().catch(reportError);
