import { newlocale } from "@loc/core";
import { eachLocale, libc } from "@loc/glibc";
import type { Generator } from "../generator.ts";
import { localeModules } from "../time/locale-modules.ts";
import { zoneTables } from "../time/zone-tables.ts";

const towupper = libc("int towupper(int)");

/** All that `LC_TIME` needs of `LC_CTYPE`: elsewhere, names change their case by Unicode's simple mappings. */
function dottedLocales(): string {
  const names = new Set<string>();
  for (const name of eachLocale())
    if (towupper("i".charCodeAt(0)) === "İ".charCodeAt(0)) names.add(newlocale(name).toLanguageTag());
  return `/** The language tags of the locales in which the capital of i is İ. */
export const DOTTED_I_LANGUAGES: readonly string[] = ${JSON.stringify([...names])};
`;
}

export default (() => ({
  ...localeModules(),
  ...zoneTables(),
  "dotted-i.ts": dottedLocales(),
})) satisfies Generator;
