import type { Command } from "commander";

/** The options of every command. */
export interface CommonOptions {
  readonly locale?: string;
  readonly glibc?: string;
  readonly plugin?: readonly string[];
}

/** Gives a command the common options. */
export function addCommonOptions(command: Command): Command {
  return command
    .option("--locale <name>", "use this locale for every category, whatever the environment says")
    .option("--glibc <release>", "use the locales of this release of glibc; by default LOC_GLIBC, or 2.36")
    .option("--plugin <module>", "import a third party's category first", (module, all: string[] = []) => [
      ...all,
      module,
    ]);
}

/** How many of the first arguments are common options and their values. */
export function countCommonOptions(args: readonly string[]): number {
  let count = 0;
  for (let match; (match = /^--(?:locale|glibc|plugin)(=|$)/.exec(args[count] ?? ""));)
    count += match[1] ? 1 : 2;
  return Math.min(count, args.length);
}

/** Lets a command's first operand, a format, begin with a dash where `isFormat` says that it is no option. */
export function allowDashedFormat(command: Command, isFormat: (argument: string) => boolean): Command {
  const parseOptions = command.parseOptions.bind(command);
  command.parseOptions = (args) => {
    const at = countCommonOptions(args);
    const format = args[at];
    if (!format?.startsWith("-") || !isFormat(format)) return parseOptions(args);
    const { operands, unknown } = parseOptions(args.with(at, "format"));
    return { operands: operands.with(0, format), unknown };
  };
  return command;
}
