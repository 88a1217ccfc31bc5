import { readFileSync } from "node:fs";
import { defineLocale, findCategory, LC_CTYPE, type LocaleDefinition } from "@loc/core";
import type { CtypeData, Steps } from "@loc/ctype";
import "@loc/ctype";
import { CompiledFile } from "@loc/system/compiled/compiled-file";
import { readCtype } from "@loc/system/compiled/ctype";
import { digest } from "../ctype/properties.ts";

const digestSteps = ({ starts, values }: Steps): string => digest(`${starts} ${values}`);
const digestSet = (entries: Iterable<unknown>): string =>
  digest(
    Array.from(entries, (entry) => JSON.stringify(entry))
      .sort()
      .join(),
  );

/** All of an `LC_CTYPE`, with a digest for each table. */
function describe(data: CtypeData): Record<string, string> {
  const { classes, maps, upper, lower, width, outdigits } = data;
  const { rules, ignored, missing = "" } = data.transliteration();
  const tables = [...classes, ...maps!, ...Object.entries({ toupper: upper, tolower: lower, width })];
  return {
    ...Object.fromEntries(tables.map(([name, steps]) => [name, digestSteps(steps)])),
    outdigits: outdigits!,
    rules: digestSet(rules),
    ignored: digestSet(ignored),
    missing,
  };
}

/** What glibc's `localedef` wrote into a folder. The suite `ctype-tables` holds the reader to glibc's functions. */
export function describeCompiled(folder: string): Record<string, string> {
  const file = `${folder}/LC_CTYPE`;
  return describe(readCtype(new CompiledFile(LC_CTYPE, file, readFileSync(file), () => "")));
}

/** What loc compiled, after a trip through JSON. */
export function describeDefinition(definition: LocaleDefinition): Record<string, string> {
  defineLocale("from-source", JSON.parse(JSON.stringify(definition)));
  return describe(findCategory(LC_CTYPE)!.data("from-source") as unknown as CtypeData);
}
