import { Command } from "commander";
import { oneLine } from "./report.ts";
import { type CommonOptions, setUpLocale } from "./set-up-locale.ts";

/**
 * Starts a command with what all have in common: `--locale` and `--plugin`, examples in its help, and the global
 * locale set before its action runs. An action reports an error by throwing it. With `warns: false` the
 * command itself tells of a bad locale in the environment.
 */
export function defineCommand(
  name: string,
  summary: string,
  examples: readonly string[],
  { warns = true } = {},
): Command {
  return new Command(name)
    .description(summary)
    .option("--locale <name>", "use this locale for every category, whatever the environment says")
    .option("--plugin <module>", "import a third party's category first", (module, all: string[] = []) => [
      ...all,
      module,
    ])
    .addHelpText("after", `\nExamples:\n${examples.map((example) => `  ${example}`).join("\n")}`)
    .configureOutput({ outputError: (message, write) => write(oneLine(message)) })
    .hook("preAction", (command) => setUpLocale(command.opts<CommonOptions>(), warns));
}
