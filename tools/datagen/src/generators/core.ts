import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Generator } from "../generator.ts";
import { bundledLocales } from "../slots.ts";

/** The fields of each line of a configuration file that is not a comment. */
function readFields(path: string): string[][] {
  const lines = readFileSync(path, "latin1").split("\n");
  return lines.filter((line) => /^[^#\s]/.test(line)).map((line) => line.trim().split(/\s+/));
}

/** Each codeset's names, normalized, between spaces. */
function codesetAliases(codesets: readonly string[]): string[] {
  const folder = readdirSync("/usr/lib")
    .map((name) => join("/usr/lib", name))
    .find((path) => path.endsWith("-linux-gnu"))!;
  const aliases = ["gconv-modules", "gconv-modules.d/gconv-modules-extra.conf"]
    .flatMap((file) => readFields(join(folder, "gconv", file)))
    .filter(([kind]) => kind === "alias")
    .map((fields) => fields.slice(1).map((name) => name.replace(/\/\/$/, "")));
  // UTF-8 is built into glibc, so its aliases are in no file.
  aliases.push(["ISO-IR-193", "UTF-8"], ["OSF05010001", "UTF-8"]);
  const normalize = (name: string): string =>
    name
      .replace(/[^A-Z\d]/gi, "")
      .replace(/^\d+$/, "ISO$&")
      .toLowerCase();
  return codesets.flatMap((codeset) => {
    const target = aliases.find(([alias]) => alias === codeset)?.[1] ?? codeset;
    const others = aliases
      .filter(([alias, to]) => to === target && !/[:.]/.test(alias!))
      .map(([alias]) => alias!);
    const names = new Set([codeset, target, ...others].map(normalize));
    return names.size > 1 ? ` ${[...names].join(" ")} ` : [];
  });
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
    const base =
      language !== lastLanguage
        ? `;${language} ${territory}`
        : territory === lastTerritory
          ? " "
          : ` ${territory}`;
    return base + modifier + (name.includes(".") ? "." : "") + (codesets.indexOf(codeset) || "");
  });
  const aliases = readFields("/usr/share/locale/locale.alias").map(([alias, name]) => [
    alias!.toLowerCase(),
    name,
  ]);
  return {
    "names.ts": `/** The codesets of the bundled locales. */
export const CODESETS: readonly string[] = ${JSON.stringify(codesets)};

/** The bundled locales by slot, packed as \`bundled-source.ts\` describes. */
export const LOCALES: string = ${JSON.stringify(`${entries.join("")};`)};

/** The names of each codeset that has several, normalized, between spaces. */
export const CODESET_ALIASES: readonly string[] = ${JSON.stringify(codesetAliases(codesets), null, 2)};

/** Each alias in lower case, and the name that it stands for. */
export const ALIASES: readonly (readonly [string, string])[] = ${JSON.stringify(aliases)};
`,
  };
}) satisfies Generator;
