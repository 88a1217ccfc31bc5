import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";

interface Target {
  readonly "loc-source"?: string;
  readonly types?: string;
  readonly default?: string;
}

/** A module that users import. Its files are relative to its package. */
export interface EntryPoint {
  /** Its key in `exports`, such as `.` or `./locales/*`. */
  readonly key: string;
  /** What follows the package's name in an import: nothing, or a path such as `/locales/de_DE`. */
  readonly subpath: string;
  readonly source: string;
  readonly output: string;
  /** The command has none. */
  readonly types?: string;
}

/** The packages' folders in packages/, which are also their names after `@loc/`. */
export function packageNames(root = "."): string[] {
  return readdirSync(join(root, "packages")).sort();
}

function modulesBelow(folder: string): string[] {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
  return files.flatMap((file) => /^(.*)(?<!\.test)\.ts$/.exec(file)?.[1]!.replaceAll(sep, "/") ?? []);
}

/**
 * Reads a package's entry points from its `exports`, so that they are listed once. A pattern such as `./locales/*`
 * gives one for each file that it matches.
 */
export function entryPoints(folder: string): EntryPoint[] {
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as {
    exports: Record<string, Target>;
  };
  return Object.entries(manifest.exports).flatMap(([key, target]) => {
    const { "loc-source": source, default: output, types } = target;
    if (!source || !output) return [];
    const matches = key.endsWith("*") ? modulesBelow(join(folder, source.slice(0, -"*.ts".length))) : [""];
    return matches.map((match) => {
      const fill = (path: string): string => path.replace("*", match);
      return {
        key,
        subpath: fill(key).slice(1),
        source: fill(source),
        output: fill(output),
        types: types && fill(types),
      };
    });
  });
}

/** The source file of each of a package's declaration files. A pattern may borrow another entry point's. */
export function typeSources(folder: string): Map<string, string> {
  const entries = entryPoints(folder).filter(({ types }) => types);
  const ownFirst = entries.toSorted((a, b) => Number(a.key.endsWith("*")) - Number(b.key.endsWith("*")));
  const sources = new Map<string, string>();
  for (const { types, source } of ownFirst) if (!sources.has(types!)) sources.set(types!, source);
  return sources;
}
