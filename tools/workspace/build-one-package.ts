// The root's `prepare`. From a git URL npm installs only the root package, and without pnpm's links, so this builds
// all packages into one dist/ with one registry. `@loc/time/bare` becomes dist/time/bare.js, which the root's one
// pattern exports as `loc/time/bare`.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { build } from "tsup";
import { emitDeclarations } from "./declarations.ts";
import { entryPoints, packageNames, typeSources } from "./entry-points.ts";
import { BUILD_SETTINGS } from "./tsup.config.ts";

const INDEX = "dist/index.ts";

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist/types", { recursive: true });
const tsconfig = emitDeclarations("dist/types");

const entry: Record<string, string> = { index: INDEX };
const declarations = new Map<string, string>();
let index = "";
for (const name of packageNames()) {
  const home = join("packages", name);
  const sourceOf = typeSources(home);
  for (const { subpath, source, types } of entryPoints(home)) {
    const path = name + subpath;
    entry[path] = join(home, source);
    if (!types) continue;
    const target = posix.join("types", name, sourceOf.get(types)!.replace(/ts$/, "js"));
    declarations.set(path, `export * from "./${posix.relative(posix.dirname(path), target)}";\n`);
    if (!subpath) index += `export * from "@loc/${name}";\n`;
  }
}
declarations.set("index", index);

writeFileSync(INDEX, index);
await build({ ...BUILD_SETTINGS, entry, tsconfig, noExternal: [/^@loc\//], config: false });
for (const file of [INDEX, tsconfig]) rmSync(file);
for (const [path, text] of declarations) writeFileSync(`dist/${path}.d.ts`, text);

// The declarations import each other by name, and some error messages name a module to import.
for (const file of readdirSync("dist", { recursive: true, encoding: "utf8" })) {
  const path = join("dist", file);
  if (/\.[jt]s$/.test(file)) writeFileSync(path, readFileSync(path, "utf8").replaceAll("@loc/", "loc/"));
}
