import { existsSync } from "node:fs";
import { basename } from "node:path";
import { bundledSource, folderName, type LocaleDefinition } from "@loc/core";
import { systemPath } from "../file-names.ts";
import { writeBytes } from "../output.ts";
import { writeAtomically } from "../write-atomically.ts";

/** Indented JSON. Rules are long lists of numbers that nobody edits, so each category's take one line. */
function toJson({ categories, ...header }: LocaleDefinition): string {
  const entries = Object.entries(categories).map(([name, entry]) => {
    const json = JSON.stringify(entry, null, "rules" in entry ? 0 : 2);
    return `\n    "${name}": ${json.replaceAll("\n", "\n    ")}`;
  });
  const outline = JSON.stringify({ ...header, categories: {} }, null, 2);
  return `${entries.length ? outline.replace("{}", () => `{${entries.join()}\n  }`) : outline}\n`;
}

/** A definition that replaced the private locale which it copies would lose that locale's tables for good. */
function refuseOwnCopy(output: string, { categories }: LocaleDefinition): void {
  const name = folderName(basename(output, ".json"));
  for (const [category, entry] of Object.entries(categories)) {
    if (!("copy" in entry) || folderName(entry.copy) !== name || name === "C" || bundledSource.find(name))
      continue;
    throw new Error(
      `${output} would take the place of ${entry.copy}, whose ${category} it copies. Name another output.`,
    );
  }
}

/** Writes a definition to a file, or to standard output for `-`. */
export async function writeDefinition(output: string, definition: LocaleDefinition): Promise<void> {
  if (output === "-") return writeBytes(Buffer.from(toJson(definition)));
  if (existsSync(systemPath(output))) refuseOwnCopy(output, definition);
  await writeAtomically(output, toJson(definition));
}
