import { writeText } from "../output.ts";
import { printable } from "../report.ts";
import { formatTable } from "../table.ts";
import { findCatalogs, placeOf } from "./catalog-folder.ts";
import type { Progress } from "./progress.ts";
import { readTemplate, type Template } from "./read-template.ts";
import { type Jobs, tendCatalog } from "./tend-catalog.ts";

/** The options of `loc catalogs`. */
export interface CatalogsOptions extends Omit<Jobs, "sources"> {
  readonly template: string;
  readonly pluralForms?: string;
}

const HEADINGS = ["Language", "Translated", "Fuzzy", "Untranslated", "Complete", "Status"];

function countCells(progress: Progress | undefined): string[] {
  if (!progress) return ["-", "-", "-", "-"];
  const { translated, fuzzy, untranslated } = progress;
  // Rounded down, so that 100% means all.
  const percent = Math.floor((100 * translated) / (translated + fuzzy + untranslated));
  return [translated, fuzzy, untranslated, `${percent}%`].map(String);
}

/** Starts the catalogs of `--add`, or none if one of them is refused. It gives their languages. */
async function addLanguages(folder: string, template: Template, options: CatalogsOptions): Promise<string[]> {
  if (!options.add) return [];
  const { startCatalog, writeNewCatalog } = await import("./add-language.ts");
  const catalogs = options.add.map((name) => startCatalog(folder, name, template, options.pluralForms));
  for (const catalog of catalogs) await writeNewCatalog(catalog);
  return catalogs.map(({ language }) => language);
}

/** Does the jobs for every language in a folder, and prints how complete each is. */
export async function runCatalogs(folder: string, options: CatalogsOptions): Promise<void> {
  if (!folder) throw new Error("The folder's name is empty.");
  if (options.pluralForms !== undefined && !options.add) throw new Error("--plural-forms goes with --add.");
  if (!options.fuzzyMatching && !options.update) throw new Error("--no-fuzzy-matching goes with --update.");
  const template = await readTemplate(options.template);
  const added = await addLanguages(folder, template, options);
  const places = findCatalogs(folder, template.domain);
  if (!places.length) {
    const { po } = placeOf(folder, "LANGUAGE", template.domain);
    throw new Error(`There is no catalog ${po}. Start one with --add, as in --add de.`);
  }

  const jobs = { ...options, sources: [options.template, ...places.map(({ po }) => po)] };
  const rows = [HEADINGS];
  for (const place of places) {
    const { progress, remarks } = await tendCatalog(place, template, jobs);
    if (added.includes(place.language)) remarks.unshift("added");
    rows.push([printable(place.language), ...countCells(progress), remarks.join(", ")]);
  }
  await writeText(formatTable(rows));
}
