import { codesetNames } from "@loc/ctype/codesets";
import { defineCommand, GLIBC_FLAGS } from "../define-command.ts";
import { convertFiles, type IconvFlags } from "../iconv/convert-files.ts";
import { writeText } from "../output.ts";

interface Options extends IconvFlags {
  readonly list?: boolean;
}

const EXAMPLES = [
  "loc iconv -f windows-1252 -t UTF-8 export.csv",
  "loc iconv -f Shift_JIS -t UTF-8 -o notes.txt notes.txt",
  "echo Größe | loc iconv --locale de_DE.UTF-8 -t ASCII//TRANSLIT",
];

/** The names in the two layouts of glibc's `iconv -l`: for people, and for scripts. */
function listing(): string {
  const names = codesetNames().sort(new Intl.Collator("en", { numeric: true }).compare);
  if (process.stdout.isTTY) return `${names.join(", ").replace(/(.{1,78})( |$)/g, "$1\n")}`;
  return names.map((name) => `${name}${name.includes("/") ? "/" : "//"}\n`).join("");
}

/** `loc iconv` */
export default defineCommand("iconv", "convert text between codesets, as glibc's iconv does", EXAMPLES, {
  lacks: ["--verbose", ...GLIBC_FLAGS],
  versionFlags: "-V, --version",
})
  .argument("[files...]", "the files to convert, one after the other; with none, or for -, standard input")
  .option("-f, --from-code <codeset>", "the codeset of the input (default: the locale's)")
  .option(
    "-t, --to-code <codeset>",
    "that of the output; add //TRANSLIT to respell what it lacks, //IGNORE to omit it and say so",
  )
  .option("-c", "silently omit bad bytes, and what the output's codeset lacks")
  .option("-o, --output <file>", "write here, and only if all converts; it may be an input")
  .option("-s, --silent", "does nothing, as in glibc")
  .option("-l, --list", "list the names of the codesets")
  .action((files: string[], options: Options) =>
    options.list ? writeText(listing()) : convertFiles(files.length ? files : ["-"], options),
  );
