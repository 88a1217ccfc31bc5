import { LOC, runScript } from "../run-script.ts";
import type { Suite } from "../suite.ts";

type Args = [command: string, flag: string];

const COMMANDS = ["date", "gettext", "iconv", "locale", "localedef", "msgfmt", "ngettext", "sort"];

/** Long flags that are cut short. */
const SHORTENED: readonly Args[] = [
  ["date", "--rfc-e"],
  ["date", "--ut"],
  ["iconv", "--from"],
  ["iconv", "--to"],
  ["locale", "--key"],
  ["localedef", "--input"],
  ["msgfmt", "--output"],
  ["msgfmt", "--stat"],
  ["sort", "--uniq"],
];

/** The flags that begin the lines of a command's help. */
function flagsOf(command: string): Set<string> {
  const { lines } = runScript([command], "LANG=C", '"$@" --help');
  const heads = lines.flatMap((line) => /^ {2,6}(-.*?)(?: {2}|$)/.exec(line)?.[1] ?? []);
  return new Set(heads.flatMap((head) => head.match(/(?<=^|, )--?[\w?][\w-]*/g) ?? []));
}

function isKnown(command: readonly string[], flag: string): boolean {
  const { stderr } = runScript(command, "LANG=C", `"$@" '${flag}'`);
  return !/(unknown|unrecognized|invalid) option/.test(stderr);
}

/** Each flag of the system's commands is one that loc's has, or says that it lacks. */
export default {
  *cases() {
    // Only the help is asked for these, since a flag alone may change the system, as `localedef`'s for archives do.
    for (const command of COMMANDS) for (const flag of flagsOf(command)) yield ["C", [command, flag], true];
    for (const [command, flag] of SHORTENED) yield ["C", [command, flag], isKnown([command], flag)];
  },
  ask: (_, command, flag) => isKnown([...LOC, command], flag),
  recorded: 0,
} satisfies Suite<Args>;
