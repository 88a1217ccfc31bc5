import { Option } from "commander";
import { defineCommand } from "../define-command.ts";
import { compileFile } from "../gettext/compile-file.ts";

const EXAMPLES = [
  "loc msgfmt --check --statistics -o locale/de/LC_MESSAGES/shop.mo de.po",
  "loc msgfmt --check -o /dev/null de.po",
];

const lacks = [
  ...["-D, --directory", "-j, --java", "--java2", "--csharp", "--csharp-resources", "--tcl", "--qt"],
  ...["--desktop", "--xml", "--strict", "-r, --resource", "-l", "-d", "--source", "--template"],
  ...["-k, --keyword", "-L, --language", "-P, --properties-input", "--stringtable-input"],
  ...["--check-domain", "-C, --check-compatibility", "--check-accelerators", "-a, --alignment", "--no-hash"],
];

/** `loc msgfmt` */
export default defineCommand("msgfmt", "check and compile a .po catalog, as msgfmt does", EXAMPLES, {
  lacks,
  versionFlags: "-V, --version",
})
  .argument("<input>", "the .po file; - is standard input")
  .option("-o, --output-file <file>", "the .mo file to write; - is standard output", "messages.mo")
  .option("-c, --check", "check formats, the plural rule and the plural forms")
  .option("--check-format", "check only formats")
  .option("--check-header", "check only the plural rule and the plural forms")
  .option("--statistics", "count the translated, fuzzy and untranslated messages")
  .option("-v, --verbose", "the same; with --statistics, name the file too")
  .option("-f, --use-fuzzy", "keep the messages that are marked fuzzy")
  .addOption(
    new Option("--endianness <order>", "the byte order").choices(["little", "big"]).default("little"),
  )
  .action(compileFile);
