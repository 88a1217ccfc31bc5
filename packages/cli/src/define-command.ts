import { Command, Option } from "commander";
import manifest from "../package.json" with { type: "json" };
import { allowAbbreviations } from "./allow-abbreviations.ts";
import { argumentAsText } from "./arguments.ts";
import { addCommonOptions, type CommonOptions } from "./common-options.ts";
import { oneLine, writeError } from "./report.ts";
import { setUpLocale } from "./set-up-locale.ts";

/** How a command differs from the others. */
export interface CommandSettings {
  /** With `false`, the command itself tells of a bad locale in the environment. */
  readonly warns?: boolean;
  /** Whether its operands are text, which may be in the locale's codeset. Others are bytes, as names of files are. */
  readonly takesText?: boolean;
  /** The exit status of any error, by default 1. */
  readonly errorStatus?: number;
  /** The flags of the system's command that this one lacks, each as `--debug` or `-R, --random-sort`. */
  readonly lacks?: readonly string[];
  /** How the system's command spells `--version`, if it has a letter for it too. */
  readonly versionFlags?: string;
  /** Whether long flags may be cut short. By default they may in a command that stands in for one, and so has `lacks`. */
  readonly abbreviates?: boolean;
}

/** The flags that glibc's commands all have, and loc's lack. */
export const GLIBC_FLAGS: readonly string[] = ["-?", "--usage"];

/** The exit status of each command's errors. */
export const errorStatuses = new Map<Command, number>();

/** What commander would have printed. It ignores a failed write, so the program writes this itself. */
export const help: string[] = [];

/** Makes a command that prints its errors in one line, and throws instead of exiting. */
export function plainCommand(name: string, summary: string, examples: readonly string[]): Command {
  return new Command(name)
    .description(summary)
    .addHelpText("after", `\nExamples:\n${examples.map((example) => `  ${example}`).join("\n")}`)
    .configureOutput({
      writeOut: (text) => void help.push(text),
      writeErr: writeError,
      outputError: (message, write) => write(oneLine(message)),
    })
    .exitOverride();
}

async function readOperandsAsText({ processedArgs: operands }: Command): Promise<void> {
  for (const [i, operand] of (operands as (string | string[] | undefined)[]).entries()) {
    if (Array.isArray(operand)) operands[i] = await Promise.all(operand.map(argumentAsText));
    else if (operand) operands[i] = await argumentAsText(operand);
  }
}

/**
 * Starts a command with what all have in common: the common options, examples in its help, and the global locale set
 * before its action runs. An action reports an error by throwing it.
 */
export function defineCommand(
  name: string,
  summary: string,
  examples: readonly string[],
  settings: CommandSettings = {},
): Command {
  const { warns = true, errorStatus = 1, lacks = [], abbreviates = lacks.length > 0 } = settings;
  const command = addCommonOptions(plainCommand(name, summary, examples));
  command.version(
    `${name} (loc) ${manifest.version}`,
    settings.versionFlags ?? "--version",
    "print the version",
  );
  errorStatuses.set(command, errorStatus);
  if (abbreviates) allowAbbreviations(command);
  for (const flags of lacks) {
    const option = new Option(`${flags} [value]`).hideHelp();
    command.addOption(option).on(`option:${option.name()}`, () => {
      throw new Error(
        `GNU ${name} has ${flags.replace(", ", " or ")}, but loc ${name} does not. See loc ${name} --help.`,
      );
    });
  }
  if (settings.takesText) command.hook("preAction", readOperandsAsText);
  return command.hook("preAction", () => setUpLocale(command.opts<CommonOptions>(), warns));
}
