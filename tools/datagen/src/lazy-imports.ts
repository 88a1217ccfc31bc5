import { bundledLocales } from "./slots.ts";

/** The names of the modules in a folder of a package's generated files. */
function modulesIn(folder: string, files: Readonly<Record<string, string>>): string[] {
  const paths = Object.keys(files).filter((path) => path.startsWith(`${folder}/`));
  return paths.map((path) => path.slice(folder.length + 1, -".ts".length)).sort();
}

/** An object of functions that each import one module. Every bundler follows an `import()` of a literal. */
function importers(folder: string, names: readonly string[]): string {
  return `{\n${names.map((name) => `  "${name}": () => import("${folder}/${name}.ts"),\n`).join("")}}`;
}

const importersOf = (type: string): string => `Record<string, () => Promise<${type}>>`;
const initialOf = (name: string): string => name[0]!.toLowerCase();

/**
 * What the `lazy` entry of a package with a module for each locale imports. There is a list for each initial letter:
 * with a bundler's hash in every file name, one list would weigh more than several locales.
 */
export function lazyImports(files: Readonly<Record<string, string>>): Record<string, string> {
  const locales = modulesIn("locales", files);
  if (!locales.length) return {};
  const initials = [...new Set(locales.map(initialOf))].sort();
  const lazy: Record<string, string> = {
    "lazy/import-locale.ts": `import type { BundledLocale } from "@loc/core";

const BY_INITIAL: ${importersOf(`{ locales: ${importersOf("unknown")} }`)} = ${importers(".", initials)};

/** Imports the module of a bundled locale, which is named without its codeset. */
export async function importLocale({ name }: BundledLocale): Promise<void> {
  const list = await BY_INITIAL[name[0]!.toLowerCase()]?.();
  await list?.locales[name.replace(/\\.[^@]*/, "")]?.();
}
`,
  };
  const declare = (name: string, value: string): string =>
    `export const ${name}: ${importersOf("unknown")} = ${value};\n`;
  for (const initial of initials) {
    const own = locales.filter((name) => initialOf(name) === initial);
    lazy[`lazy/${initial}.ts`] = declare("locales", importers("../locales", own));
  }

  const used = new Set(bundledLocales().map(({ codeset }) => codeset));
  const codesets = modulesIn("codesets", files).filter((name) => used.has(name));
  if (codesets.length) lazy["lazy/codesets.ts"] = declare("codesets", importers("../codesets", codesets));
  return lazy;
}
