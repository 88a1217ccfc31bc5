import { basename, join } from "node:path";
import { entryPoints, packageNames } from "../../workspace/entry-points.ts";
import { type Described, readFunctions } from "./read-functions.ts";

const INTRODUCTION = `# Functions

<!-- Written from the TSDoc by npm run api -- --update. -->

Import a function from the module in its heading: \`import { strfmon } from "@loc/strfmon"\`. A \`locale\` is a \`Locale\` or
a name, and defaults to the current locale. Functions for plugins are in [Writing a category](writing-a-category.md).`;

/** What packages export for plugins and for each other, not for programs. Any other function is listed. */
const FOR_PLUGINS: Readonly<Record<string, readonly string[]>> = {
  core: [
    "categoryNames",
    "completeKeywords",
    "decidingVariable",
    "decodeText",
    "encodingOf",
    "errorAt",
    "expectOptions",
    "expectString",
    "findCategory",
    "folderName",
    "languageList",
    "lazyLoader",
    "memoize",
    "memoizeWeakly",
    "nameVariants",
    "newlocaleFrom",
    "perLocale",
    "quote",
    "readDefinition",
    "registerCategory",
    "registerSource",
    "servingNames",
    "tableProvider",
    "warnOfSpareLocale",
    "warnOnce",
  ],
  numeric: ["checkFormatLimits", "countCodePoints", "printDigits", "readDigits", "signOf", "tunePrinter"],
};

/** The libraries' modules, each package's main one first. Those of a pattern such as `./locales/*` only add data. */
function modulesIn(root: string): { specifier: string; file: string; home: string }[] {
  const coreFirst = packageNames(root).sort((a, b) => Number(b === "core") - Number(a === "core"));
  return coreFirst.flatMap((name) => {
    const home = join(root, "packages", name);
    return entryPoints(home)
      .filter(({ key, types }) => types && !key.endsWith("*"))
      .sort((a, b) => Number(b.key === ".") - Number(a.key === "."))
      .map(({ subpath, source }) => ({
        specifier: `@loc/${name}${subpath}`,
        file: join(home, source),
        home,
      }));
  });
}

function lineOf({ name, signature, summary }: Described, specifier: string): string {
  if (!summary) throw new Error(`${name} of ${specifier} needs a TSDoc comment.`);
  return `- \`${name}${signature}\` ${summary}`;
}

/** The text of docs/functions.md. A function that several of a package's modules export is listed under the first. */
export function functionsPage(root: string): string {
  const modules = modulesIn(root);
  const functions = readFunctions(modules.map(({ file }) => file));
  const listed = new Set<string>();
  const sections = modules.flatMap(({ specifier, file, home }) => {
    const isForPlugins = (name: string): boolean => FOR_PLUGINS[basename(home)]?.includes(name) ?? false;
    const own = functions
      .get(file)!
      .filter(({ name }) => !isForPlugins(name) && !listed.has(join(home, name)));
    for (const { name } of own) listed.add(join(home, name));
    return own.length ? [`## ${specifier}`, own.map((entry) => lineOf(entry, specifier)).join("\n")] : [];
  });
  return `${[INTRODUCTION, ...sections].join("\n\n")}\n`;
}
