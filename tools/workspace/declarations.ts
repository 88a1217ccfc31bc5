import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { entryPoints, packageNames, typeSources } from "./entry-points.ts";

/**
 * Writes the declarations of all libraries into `folder`, laid out as packages/ is. One run of `tsc` for all is
 * many times quicker than one for each. It gives the path of its tsconfig.json, which finds `@loc/*` without
 * pnpm's links.
 */
export function emitDeclarations(folder: string): string {
  const paths: Record<string, string[]> = {};
  const files: string[] = [];
  for (const name of packageNames()) {
    const home = resolve("packages", name);
    for (const { subpath, source } of entryPoints(home))
      paths[`@loc/${name}${subpath}`] = [join(home, source)];
    for (const source of typeSources(home).values()) files.push(join(home, source));
  }
  const compilerOptions = {
    paths,
    typeRoots: [resolve("node_modules/@types")],
    // Checking is the job of `npm run typecheck`.
    noCheck: true,
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: resolve("packages"),
    outDir: ".",
  };
  const tsconfig = join(folder, "tsconfig.json");
  writeFileSync(tsconfig, JSON.stringify({ extends: resolve("tsconfig.base.json"), compilerOptions, files }));
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "-p", tsconfig], { stdio: "inherit" });
  return tsconfig;
}
