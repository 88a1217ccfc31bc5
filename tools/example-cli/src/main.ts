import { readFileSync } from "node:fs";
import { LC_ALL, setlocale } from "@loc/core";
import { bindtextdomain, gettext, ngettext, pgettext, textdomain } from "@loc/messages";
import { sprintf } from "@loc/numeric";

setlocale(LC_ALL, "");
bindtextdomain("lines", new URL("../locale", import.meta.url));
textdomain("lines");

function complain(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

const files = process.argv.slice(2);
if (!files.length) complain(gettext("Usage: lines FILE..."));

let total = 0;
for (const file of files) {
  try {
    const count = readFileSync(file, "utf8").split("\n").length - 1;
    total += count;
    // TRANSLATORS: the ' groups the digits, as in 12,000.
    const format = ngettext("%(file)s has %(count)'d line", "%(file)s has %(count)'d lines", count);
    console.log(sprintf(format, { file, count }));
  } catch {
    complain(sprintf(gettext("Cannot read %s"), file));
  }
}
if (files.length > 1) console.log(sprintf(pgettext("lines", "Total: %'d"), total));
