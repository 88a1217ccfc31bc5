import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

interface Target {
  readonly "loc-source"?: string;
  readonly default?: string;
}

/**
 * Reads a package's entry points from its `exports`, so that they are listed once: output name to source file.
 * With `patterns`, an export such as `./locales/*` gives an entry for each file that it matches.
 */
export function entryPoints(folder: string, { patterns }: { patterns: boolean }): Record<string, string> {
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as {
    exports: Record<string, Target>;
  };
  const entries: Record<string, string> = {};
  for (const { "loc-source": source, default: output } of Object.values(manifest.exports)) {
    if (!source || !output) continue;
    const name = output.slice("./dist/".length, -".js".length);
    if (!source.endsWith("*.ts")) entries[name] = join(folder, source);
    else if (patterns) {
      const parent = join(folder, source.slice(0, -"*.ts".length));
      for (const file of readdirSync(parent))
        entries[name.replace("*", file.slice(0, -3))] = join(parent, file);
    }
  }
  return entries;
}
