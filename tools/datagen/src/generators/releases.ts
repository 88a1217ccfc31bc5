import { isDeepStrictEqual } from "node:util";
import "@loc/collate";
import { findCategory, memoizeWeakly } from "@loc/core";
import "@loc/ctype";
import { OTHER_RELEASES, releaseRoot, RELEASES, type SupportedLocale, supportedLocales } from "@loc/glibc";
import "@loc/gnu";
import "@loc/messages";
import "@loc/monetary";
import "@loc/numeric";
import { type Changes, createReader } from "@loc/releases/internal/data/changes";
import { packageOf, STANDARD_CATEGORIES } from "@loc/releases/internal/data/packages";
import type { CompiledCategory } from "@loc/system/compiled/compiled-file";
import "@loc/time";
import type { Generator } from "../generator.ts";
import { collateChanges } from "../releases/collate-changes.ts";
import { patchChanges } from "../releases/patch-changes.ts";
import { readRelease } from "../releases/read-release.ts";
import { bundledLocales } from "../slots.ts";

/** All of a category's data, in a form that can be compared. */
const evaluate = (data: object): object =>
  new Map(Object.entries(data).map(([key, value]) => [key, typeof value === "function" ? value() : value]));

/** A category's changes, checked to give each locale's data back. */
function findChanges(root: string, name: CompiledCategory): Changes {
  const category = findCategory(name)!;
  const data = readRelease(root, name);
  const changes = (name === "LC_COLLATE" ? collateChanges : patchChanges)(category, data);
  const read = createReader(changes);
  const isEqual = memoizeWeakly((a: object) =>
    memoizeWeakly((b: object) => isDeepStrictEqual(evaluate(a), evaluate(b))),
  );
  const wrong = supportedLocales(root).find(
    (locale) => !isEqual(read(locale, category))(data.get(locale.name)!),
  );
  if (wrong) throw new Error(`The changes do not give back ${name} of ${wrong.folder}.`);
  return changes;
}

function provideCall(release: string, category: string, { patches, changes }: Changes): string {
  const list = (items: readonly string[]): string =>
    `[\n${items.map((item) => `    ${item},\n`).join("")}  ]`;
  return `provide("${release}", "${category}", {
  patches: ${list(patches.map((json) => `'${json.replace(/['\\]/g, "\\$&")}'`))},
  changes: ${list(changes.map((change) => JSON.stringify(change)))},
});
`;
}

function nameChanges(locales: readonly SupportedLocale[]): object {
  const bundled = bundledLocales();
  const lackedBy = (list: readonly SupportedLocale[]) => (locale: SupportedLocale) =>
    !list.some(({ name }) => name === locale.name);
  const recoded = locales.find((a) => bundled.some((b) => a.name === b.name && a.codeset !== b.codeset));
  if (recoded) throw new Error(`${recoded.folder} has another codeset than the bundled locale of its name.`);
  return {
    added: locales.filter(lackedBy(bundled)).map(({ name, codeset }) => [name, codeset]),
    removed: bundled.filter(lackedBy(locales)).map(({ name }) => name),
  };
}

const importing = (modules: Iterable<string>): string =>
  Array.from(modules, (module) => `import "./${module}.ts";\n`).join("");

export default (() => {
  const files: Record<string, string> = {};
  const names = Object.keys(OTHER_RELEASES).map((release) => {
    const root = releaseRoot(release);
    const modules = new Set<string>();
    for (const category of STANDARD_CATEGORIES as CompiledCategory[]) {
      const module = `${release}-${packageOf(category)}`;
      modules.add(module);
      files[`data/${module}.ts`] ??= `import { provide } from "../../data/provide.ts";\n`;
      files[`data/${module}.ts`] += `\n${provideCall(release, category, findChanges(root, category))}`;
    }
    files[`data/${release}.ts`] = importing(modules);
    return `  "${release}": ${JSON.stringify(nameChanges(supportedLocales(root)))},\n`;
  });
  return {
    ...files,
    "data/all.ts": importing(Object.keys(OTHER_RELEASES)),
    "names.ts": `/** Every release, the oldest first. */
export const RELEASES: readonly string[] = ${JSON.stringify(RELEASES)};

/** The locales that each other release has beyond 2.36's, and those of 2.36 that it lacks. */
export const NAME_CHANGES: Readonly<
  Record<string, { added: [name: string, codeset: string][]; removed: string[] }>
> = {
${names.join("")}};
`,
  };
}) satisfies Generator;
