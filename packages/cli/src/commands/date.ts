import { quote } from "@loc/core";
import { Option } from "commander";
import { printDates, type Times } from "../date/print-dates.ts";
import { formatOfPrecision, ISO_8601, RFC_3339, RFC_EMAIL } from "../date/standard-formats.ts";
import { defineCommand } from "../define-command.ts";

const EXAMPLES = [
  "loc date --locale ja_JP.UTF-8 -d 2024-03-05 +%Ex",
  "loc date -u -d @1700000000 -Iseconds",
  "loc date -d '3 days ago' +%F",
  "cut -f1 log.tsv | loc date -f - '+%A %x'",
];

const command = defineCommand("date", "print a date and time, as date does", EXAMPLES, {
  lacks: ["-s, --set", "--debug", "--resolution"],
  takesText: true,
});

/** The formats that the options ask for. */
const formats: string[] = [];

/** Adds an option that chooses a format, under its name and the older ones that scripts use. */
function formatOption(
  option: Option,
  aliases: string[],
  formatOf: (precision: string | null) => string,
): void {
  for (const each of [option, ...aliases.map((flags) => new Option(flags).hideHelp())])
    command.addOption(each).on(`option:${each.name()}`, (precision) => formats.push(formatOf(precision)));
}

command
  .addOption(
    new Option(
      "-d, --date <time>",
      "print this time, such as 2024-03-05, Mar 5 2pm, next friday, 3 days ago or @SECONDS",
    ).conflicts(["file", "reference"]),
  )
  .addOption(
    new Option("-f, --file <file>", "as -d for each line of a file, or of standard input for -").conflicts(
      "reference",
    ),
  )
  .option("-r, --reference <file>", "print when a file was last changed")
  .option("-u, --utc", "use UTC, whatever TZ says");
for (const flags of ["--universal", "--uct"])
  command.addOption(new Option(flags).implies({ utc: true }).hideHelp());
formatOption(
  new Option(
    "-I, --iso-8601 [precision]",
    "ISO 8601, to the date (by default), hours, minutes, seconds or ns",
  ),
  [],
  (precision) => formatOfPrecision(ISO_8601, precision ?? "date"),
);
formatOption(
  new Option("-R, --rfc-email", "as in mail: Tue, 05 Mar 2024 14:30:00 +0100"),
  ["--rfc-822", "--rfc-2822"],
  () => RFC_EMAIL,
);
formatOption(new Option("--rfc-3339 <precision>", "RFC 3339, to the date, seconds or ns"), [], (precision) =>
  formatOfPrecision(RFC_3339, precision!),
);

/** `loc date` */
export default command
  .argument("[+format]", "a plus sign and a strftime format")
  .action((operand: string | undefined, options: Times & { readonly utc?: boolean }) => {
    if (operand !== undefined && !operand.startsWith("+"))
      throw new Error(
        `${quote(operand)} is not a format. Begin a format with +, and give a time with -d. loc date does not set the clock.`,
      );
    const [format, second] = operand === undefined ? formats : [...formats, operand.slice(1)];
    if (second !== undefined) throw new Error("Give only one of -I, -R, --rfc-3339 and +FORMAT.");
    const timeZone = options.utc ? "UTC" : undefined;
    return printDates(options, { format, english: formats[0] === RFC_EMAIL, timeZone });
  });
