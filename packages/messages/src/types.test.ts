import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, onTestFinished, test } from "vitest";

const ENTRIES = ["index", "compile", "extract"];
const packages = fileURLToPath(new URL("../..", import.meta.url));

test("the declarations need neither DOM nor Node types", () => {
  const outDir = mkdtempSync(join(tmpdir(), "loc-messages-types-"));
  onTestFinished(() => rmSync(outDir, { recursive: true }));
  const options = (root, extension) => ({
    module: ts.ModuleKind.Preserve,
    lib: ["lib.es2022.d.ts"],
    types: [],
    strict: true,
    allowImportingTsExtensions: true,
    paths: { "@loc/core": [join(root, `core/src/index${extension}`)] },
  });
  const entries = (root, extension) => ENTRIES.map((name) => join(root, `messages/src/${name}${extension}`));

  const emitting = { declaration: true, emitDeclarationOnly: true, noCheck: true, rootDir: packages, outDir };
  ts.createProgram(entries(packages, ".ts"), { ...options(packages, ".ts"), ...emitting }).emit();
  const program = ts.createProgram(entries(outDir, ".d.ts"), { ...options(outDir, ".d.ts"), noEmit: true });
  expect(ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText)).toEqual([]);
});
