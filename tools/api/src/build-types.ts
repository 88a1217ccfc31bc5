// Writes each package's types/: a declaration file for each entry point, with only what its exports need.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import { emitDeclarations } from "../../workspace/declarations.ts";
import { packageNames, typeSources } from "../../workspace/entry-points.ts";

async function bundleTypes(name: string, declarations: string): Promise<void> {
  const input = Array.from(typeSources(join("packages", name)), ([types, source]) => [
    posix.relative("types", types).replace(/\.d\.ts$/, ""),
    join(declarations, name, source.replace(/ts$/, "d.ts")),
  ]);
  if (!input.length) return;
  const bundle = await rollup({
    input: Object.fromEntries(input),
    external: [/^node:/, /^@loc\//],
    plugins: [dts()],
    onwarn(warning) {
      if (warning.code === "UNRESOLVED_IMPORT") throw new Error(warning.message);
    },
  });
  const dir = join("packages", name, "types");
  rmSync(dir, { recursive: true, force: true });
  await bundle.write({ dir });
}

const declarations = mkdtempSync(join(tmpdir(), "loc-types-"));
try {
  emitDeclarations(declarations);
  for (const name of packageNames()) await bundleTypes(name, declarations);
} finally {
  rmSync(declarations, { recursive: true });
}
