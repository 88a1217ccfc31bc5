// The root's `prepare`. From a git URL npm installs only the root package, and without pnpm's links, so this builds
// all packages into one dist/ with one registry: `@loc/time` becomes `loc/time`.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { build } from "tsup";
import { entryPoints } from "./entry-points.ts";
import { BUILD_SETTINGS } from "./tsup.config.ts";

const TSCONFIG = "dist/tsconfig.json";
const INDEX = "tools/workspace/all-packages.ts";

/** Every package's entry points, as `time/bare` and its source file. */
function allEntries(patterns: boolean): [name: string, source: string][] {
  return readdirSync("packages").flatMap((folder) =>
    Object.entries(entryPoints(join("packages", folder), { patterns })).map(
      ([name, source]): [string, string] => [`${folder}/${name}`, source],
    ),
  );
}

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");

const libraries = allEntries(false).filter(([name]) => !name.startsWith("cli/"));
const paths = Object.fromEntries(
  libraries.map(([name, source]) => [`@loc/${name.replace("/index", "")}`, [resolve(source)]]),
);
const compilerOptions = {
  paths,
  noEmit: false,
  declaration: true,
  emitDeclarationOnly: true,
  rootDir: "..",
  outDir: "types",
};
const files = [INDEX, ...libraries.map(([, source]) => source)].map((source) => resolve(source));
writeFileSync(TSCONFIG, JSON.stringify({ extends: "../tsconfig.base.json", compilerOptions, files }));

const entry = { index: INDEX, ...Object.fromEntries(allEntries(true)) };
await build({ ...BUILD_SETTINGS, entry, tsconfig: TSCONFIG, noExternal: [/^@loc\//], config: false });
execFileSync(
  process.execPath,
  [createRequire(import.meta.url).resolve("typescript/bin/tsc"), "-p", TSCONFIG],
  { stdio: "inherit" },
);
rmSync(TSCONFIG);

// The declarations import each other by name, and some error messages name a module to import.
for (const file of readdirSync("dist", { recursive: true, encoding: "utf8" }).filter((file) =>
  /\.[jt]s$/.test(file),
)) {
  const path = join("dist", file);
  writeFileSync(path, readFileSync(path, "utf8").replaceAll("@loc/", "loc/"));
}
