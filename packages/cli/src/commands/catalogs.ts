import type { CatalogsOptions } from "../catalogs/run-catalogs.ts";
import { defineCommand } from "../define-command.ts";

const SUMMARY = "check, update and compile the .po catalogs of all languages";

const EXAMPLES = [
  "loc catalogs locale --template shop.pot",
  "loc catalogs locale --template shop.pot --add de --add pt_BR",
  "loc catalogs locale --template shop.pot --update --compile",
];

const collect = (language: string, earlier: string[] = []): string[] => [...earlier, language];

/** `loc catalogs` */
export default defineCommand("catalogs", SUMMARY, EXAMPLES)
  .argument("<folder>", "the folder that holds each LANGUAGE/LC_MESSAGES/NAME.po")
  .requiredOption("--template <file>", "NAME.pot, which has the program's messages")
  .option("--update", "merge the template into each catalog, as msgmerge --previous does")
  .option("--no-fuzzy-matching", "with --update, suggest no old translation for a changed text")
  .option("--add <language>", "start a catalog, as msginit does; may be repeated", collect)
  .option("--plural-forms <rule>", "with --add, a rule such as 'nplurals=2; plural=n != 1;'")
  .option("--compile", "write a .mo file beside each catalog that has no error")
  .action(async (folder: string, options: CatalogsOptions) => {
    const { runCatalogs } = await import("../catalogs/run-catalogs.ts");
    await runCatalogs(folder, options);
  });
