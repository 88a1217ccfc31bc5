import { type Command, Option } from "commander";
import { defineCommand } from "../define-command.ts";
import { hasInput } from "../sort/input-size.ts";
import { readFlags, type SortFlags } from "../sort/read-flags.ts";
import { runSort } from "../sort/run-sort.ts";

const EXAMPLES = [
  "loc sort --locale sv_SE.UTF-8 names.txt",
  "loc sort -t: -k3,3n /etc/passwd",
  "du -h | loc sort -rh",
  "loc sort -u -o words.txt words.txt",
];

const LACKS = [
  "-R, --random-sort",
  "--random-source",
  "--batch-size",
  "--compress-program",
  "--debug",
  "--files0-from",
];

/** The flags that a key can have as letters. */
const ORDERS = [
  new Option("-b, --ignore-leading-blanks", "skip the blanks at the start of a key"),
  new Option("-d, --dictionary-order", "look only at blanks, letters and digits"),
  new Option("-f, --ignore-case", "treat small letters as capitals"),
  new Option("-i, --ignore-nonprinting", "look only at printable characters"),
  new Option("-n, --numeric-sort", "compare numbers, written as LC_NUMERIC has them"),
  new Option("-g, --general-numeric-sort", "compare floating-point numbers, such as 1e-9"),
  new Option("-h, --human-numeric-sort", "compare sizes, such as 2K and 1G; with no input, show this help"),
  new Option("-M, --month-sort", "compare the month names of LC_TIME"),
  new Option("-V, --version-sort", "compare versions, so that 1.9 comes before 1.10"),
  new Option("-r, --reverse", "put the greatest line first"),
];

const collect = (value: string, all: string[] = []): string[] => [...all, value];

const command: Command = defineCommand(
  "sort",
  "sort lines in the locale's order, as GNU sort does",
  EXAMPLES,
  {
    errorStatus: 2,
    lacks: LACKS,
  },
);
for (const option of ORDERS) command.addOption(option);

/** `loc sort` */
export default command
  .argument("[files...]", "the files to sort together; with none, or for -, standard input")
  .option("--sort <word>", "general-numeric, human-numeric, month, numeric or version", collect)
  .option("-k, --key <key>", "compare FIELD[.BYTE][LETTERS][,FIELD[.BYTE][LETTERS]], as in 2,2nr", collect)
  .option("-t, --field-separator <byte>", "split fields at this, instead of before blanks", collect)
  .option("-s, --stable", "keep the order of lines whose keys tie")
  .option("-u, --unique", "of lines whose keys tie, print only the first")
  .option("-c, --check", "name the first line that is out of order, with status 1")
  .option("-C", "the same without a message, also spelled --check=quiet")
  .addOption(new Option("--check=diagnose-first").implies({ check: true }).hideHelp())
  .addOption(new Option("--check=quiet").implies({ C: true }).hideHelp())
  .addOption(new Option("--check=silent").implies({ C: true }).hideHelp())
  .option("-m, --merge", "merge files that are sorted already")
  .option("-o, --output <file>", "write to this file, which may be an input", collect)
  .option("-z, --zero-terminated", "end lines with NUL, not newline")
  .option(
    "-S, --buffer-size <size>",
    "keep this much of the sorted lines in memory; by default 100M",
    collect,
  )
  .option("-T, --temporary-directory <folder>", "put sorted runs here, not in TMPDIR", collect)
  .option(
    "--parallel <count>",
    "sort large input on this many threads; by default one for each core, up to 8",
  )
  .helpOption("--help", "display help for command")
  .action(async (files: string[], flags: SortFlags) => {
    const given = ORDERS.filter((option) => command.getOptionValue(option.attributeName()));
    const letters = given.map((option) => option.short![1]).join("");
    if (letters.includes("h") && !files.length && !hasInput()) command.help();
    await runSort(await readFlags(files, flags, letters));
  });
