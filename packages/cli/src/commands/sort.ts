import { defineCommand } from "../define-command.ts";
import { readLines, writeLines } from "../sort/lines.ts";
import { type SortFlags, sortLines } from "../sort/sort-lines.ts";

/** `loc sort` */
export default defineCommand("sort", "sort lines in the order of LC_COLLATE, as GNU sort does", [
  "loc sort --locale sv_SE.UTF-8 names.txt",
  "cut -d: -f1 /etc/passwd | loc sort -ru",
])
  .argument("[files...]", "the files to sort together; with none, or for -, standard input")
  .option("-r, --reverse", "put the greatest line first")
  .option("-u, --unique", "of lines that tie, print only the first")
  .action(async (files: string[], flags: SortFlags) => {
    const lines = await readLines(files.length ? files : ["-"]);
    await writeLines(await sortLines(lines, flags));
  });
