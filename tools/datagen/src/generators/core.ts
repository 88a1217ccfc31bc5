import { readFileSync } from "node:fs";
import { folderName } from "@loc/core";
import { codesetAliases } from "@loc/glibc";
import type { Generator } from "../generator.ts";
import { bundledLocales } from "../slots.ts";

/** The fields of each line of a configuration file that is not a comment. */
function readFields(path: string): string[][] {
  const lines = readFileSync(path, "latin1").split("\n");
  return lines.filter((line) => /^[^#\s]/.test(line)).map((line) => line.trim().split(/\s+/));
}

/** A codeset's other names, normalized. */
function otherNames(codeset: string): string[] {
  const normalize = (name: string): string => folderName(`.${name}`).slice(1);
  const aliases = codesetAliases(codeset).filter((alias) => !/[:./]/.test(alias));
  return [...new Set(aliases.map(normalize))].filter((name) => name !== normalize(codeset));
}

function entryOf({ name, codeset }: { name: string; codeset: string }): string {
  const implied = /\.([^@]+)/.exec(name)?.[1] ?? "UTF-8";
  return codeset === implied ? name : `${name} ${codeset}`;
}

const listOf = (items: readonly unknown[]): string =>
  `[\n${items.map((item) => `  ${JSON.stringify(item)},\n`).join("")}]`;

export default (() => {
  const locales = bundledLocales();
  const codesets = [...new Set(locales.map((locale) => locale.codeset))];
  const aliases = readFields("/usr/share/locale/locale.alias").map(([alias, name]) => [
    alias!.toLowerCase(),
    name,
  ]);
  return {
    "names.ts": `/** The codesets of the bundled locales, each with its other names, normalized. */
export const CODESETS: ReadonlyMap<string, readonly string[]> = new Map(${listOf(codesets.map((codeset) => [codeset, otherNames(codeset)]))});

/** The bundled locales by slot. After a name comes its codeset, unless that is UTF-8 or the name spells it. */
export const SUPPORTED: readonly string[] = ${listOf(locales.map(entryOf))};

/** What each alias stands for, by its lower case. */
export const ALIASES: ReadonlyMap<string, string> = new Map(${listOf(aliases)});
`,
  };
}) satisfies Generator;
