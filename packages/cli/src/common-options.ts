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

/** How many of the first arguments are these long options and their values. By default, the common options. */
export function countLeadingOptions(
  args: readonly string[],
  longs: readonly (string | undefined)[] = ["--locale", "--glibc", "--plugin"],
): number {
  let count = 0;
  while (count < args.length && longs.includes(args[count]!.split("=")[0]))
    count += args[count]!.includes("=") ? 1 : 2;
  return Math.min(count, args.length);
}

/** Lets a command's first operand, a format, begin with a dash where `isFormat` says that it is no option. */
export function allowDashedFormat(command: Command, isFormat: (argument: string) => boolean): Command {
  const parseOptions = command.parseOptions.bind(command);
  command.parseOptions = (args) => {
    const at = countLeadingOptions(
      args,
      command.options.filter(({ required }) => required).map(({ long }) => long),
    );
    const format = args[at];
    if (!format?.startsWith("-") || !isFormat(format)) return parseOptions(args);
    const { operands, unknown } = parseOptions(args.with(at, "format"));
    return { operands: operands.with(0, format), unknown };
  };
  return command;
}
