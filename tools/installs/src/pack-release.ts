import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { packageNames } from "../../workspace/entry-points.ts";
import { ROOT, run } from "./project.ts";

const tool = (name: string): string => join(ROOT, "node_modules/.bin", name);

/** Builds and packs a commit's libraries in an empty folder, with its own settings. Gives their tarballs by name. */
export function packRelease(commit: string, checkout: string): Record<string, string> {
  run(ROOT, "git", "archive", `--output=${join(checkout, "source.tar")}`, commit);
  run(checkout, "tar", "-xf", "source.tar");
  symlinkSync(join(ROOT, "node_modules"), join(checkout, "node_modules"));
  // The first release's own way to build types takes a minute, for the same declarations.
  run(checkout, tool("tsx"), join(ROOT, "tools/api/src/build-types.ts"));
  const { beforePacking } = createRequire(import.meta.url)(join(checkout, ".pnpmfile.cjs")).hooks;
  const names = packageNames(checkout).filter((name) => name !== "cli");
  for (const name of names) {
    const home = join(checkout, "packages", name);
    run(home, tool("tsup"), "--config", "../../tools/workspace/tsup.config.ts");
    const manifest = beforePacking(JSON.parse(readFileSync(join(home, "package.json"), "utf8")));
    writeFileSync(join(home, "package.json"), JSON.stringify(manifest).replaceAll('"workspace:', '"'));
  }
  const packed = run(checkout, "npm", "pack", "--silent", ...names.map((name) => `./packages/${name}`));
  return Object.fromEntries(packed.split("\n").map((file, i) => [names[i], join(checkout, file)]));
}
