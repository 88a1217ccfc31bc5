import { Option } from "commander";
import { defineCommand } from "../define-command.ts";
import type { Options } from "../postgres/run-check.ts";
import { oneLine } from "../report.ts";

const EXAMPLES = [
  "loc postgres shop --scan",
  "loc postgres postgres://app@db.example.com/shop --from ubuntu:20.04 --to ubuntu:24.04",
  "loc postgres --all --sql > repair.sql",
];

/** An unknown option is named without its value, which may be a password or a URL with one. */
const withoutValue = (message: string): string =>
  message.replace(/(unknown option '(?:--[\w-]*|-.))[^]*'/, "$1'");

/** `loc postgres` */
export default defineCommand(
  "postgres",
  "tell what an upgrade of the C library breaks in a PostgreSQL database",
  EXAMPLES,
  { errorStatus: 2 },
)
  .argument("[connection]", "a URL, keywords or a database's name, as for psql; by default the PG variables")
  .option(
    "--from <system>",
    "the old system, such as 2.31, ubuntu:20.04 or musl; by default the recorded versions",
  )
  .option("--to <system>", "the new system; by default the server's")
  .option("--scan", "read the rows, and clear what holds no character whose case or class changed")
  .option("--all", "check every database")
  .option("--json", "print JSON")
  .addOption(new Option("--sql", "print only the repair script, for psql").conflicts("json"))
  .addHelpText("after", "\nThe status is 0 if all is safe, 1 if not, and 2 for trouble.")
  .configureOutput({ outputError: (message, write) => write(oneLine(withoutValue(message))) })
  .action(async (connection: string | undefined, options: Options) => {
    // Help loads every command's module, so the driver waits until here.
    const { runCheck } = await import("../postgres/run-check.ts");
    await runCheck(connection ?? "", options);
  });
