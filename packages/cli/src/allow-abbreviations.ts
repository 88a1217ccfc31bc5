import type { Command } from "commander";

/** Lets a long option be cut short where no other begins alike, as GNU's commands do: `--rev` for `--reverse`. */
export function allowAbbreviations(command: Command): Command {
  const parseOptions = command.parseOptions.bind(command);
  command.parseOptions = (args) => {
    // `--check=quiet` may be an option of its own, beside `--check`.
    const options = command.options.filter(({ long }) => !long?.includes("="));
    const valueLetters = options
      .flatMap(({ required, short }) => (required && short ? short[1] : []))
      .join("");
    const awaitsValue = new RegExp(`^-[^-${valueLetters}]*[${valueLetters}]$`);
    const spelled = [...args];
    for (let i = 0; i < args.length && args[i] !== "--"; i++) {
      const name = /^--[^=]+/.exec(args[i]!)?.[0];
      const exact = options.filter(({ long }) => name && long === name);
      const [option, other] = exact.length
        ? exact
        : options.filter(({ long }) => name && long?.startsWith(name));
      if (option && !other) spelled[i] = args[i]!.replace(name!, option.long!);
      if (awaitsValue.test(args[i]!) || (option?.required && name === args[i])) i++;
    }
    return parseOptions(spelled);
  };
  return command;
}
