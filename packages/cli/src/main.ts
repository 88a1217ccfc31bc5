#!/usr/bin/env node
import { Command } from "commander";
import manifest from "../package.json" with { type: "json" };
import { readArguments } from "./arguments.ts";
import { oneLine, reportError } from "./report.ts";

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
  ["locale", () => import("./commands/locale.ts")],
  ["explain", () => import("./commands/explain.ts")],
  ["show", () => import("./commands/show.ts")],
  ["localedef", () => import("./commands/localedef.ts")],
  ["diff", () => import("./commands/diff.ts")],
]);

async function main(): Promise<void> {
  const args = await readArguments();
  const program = new Command("loc")
    .description("The C library's locale system, with all of glibc's locales built in.")
    .version(manifest.version)
    .addHelpText(
      "after",
      `\nExamples:\n  loc show de sv ja\n  loc money --locale de_DE.UTF-8 %n 1234.5\n  loc date --help`,
    )
    .enablePositionalOptions()
    .configureOutput({ outputError: (message, write) => write(oneLine(message)) });
  const named = COMMANDS.get(args[0]);
  for (const load of named ? [named] : COMMANDS.values()) program.addCommand((await load()).default);
  await program.parseAsync(args, { from: "user" });
}

main().catch(reportError);
