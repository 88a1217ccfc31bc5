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

/** A codeset's name, and then its others, normalized, after spaces. */
function namesOf(codeset: string): string {
  const normalize = (name: string): string => folderName(`.${name}`).slice(1);
  const others = codesetAliases(codeset).filter((alias) => !/[:./]/.test(alias));
  return [codeset, ...[...new Set([codeset, ...others].map(normalize))].slice(1)].join(" ");
}

function partsOf(name: string): [language: string, territory: string, modifier: string] {
  const [, language = "", territory = "", modifier = ""] = /([^_.@]*)_?([^.@]*)[^@]*(.*)/.exec(name)!;
  return [language, territory, modifier];
}

export default (() => {
  const locales = bundledLocales();
  const codesets = [...new Set(locales.map((locale) => locale.codeset))];
  const entries = locales.map(({ name, codeset }, slot) => {
    const [language, territory, modifier] = partsOf(name);
    const [lastLanguage, lastTerritory] = partsOf(locales[slot - 1]?.name ?? "");
    const spelled = territory.toLowerCase() === language ? "*" : territory.toLowerCase();
    const base =
      language !== lastLanguage
        ? `;${language} ${spelled}`
        : territory === lastTerritory
          ? " "
          : ` ${spelled}`;
    return base + modifier + (name.includes(".") ? "." : "") + (codesets.indexOf(codeset) || "");
  });
  const aliases = readFields("/usr/share/locale/locale.alias").map(
    ([alias, name]) => `${alias!.toLowerCase()}=${name}`,
  );
  return {
    "names.ts": `/** The codesets of the bundled locales, between commas. Each has its other names, normalized, after spaces. */
export const CODESET_NAMES: string = ${JSON.stringify(codesets.map(namesOf).join())};

/** The bundled locales by slot, packed as \`bundled-source.ts\` describes. */
export const LOCALES: string = ${JSON.stringify(`${entries.join("")};`)};

/** Each alias in lower case, and the name that it stands for. */
export const ALIAS_PAIRS: string = ${JSON.stringify(aliases.join(" "))};
`,
  };
}) satisfies Generator;
