import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createProject, ROOT, run } from "./project.ts";

const PACKAGES = readdirSync(join(ROOT, "packages"));
const versionIn = (root, name) =>
  JSON.parse(readFileSync(join(root, "packages", name, "package.json"), "utf8")).version;

describe.each(["time", "numeric", "core"])("a minor changeset for %s", (name) => {
  const copy = createProject();

  test("bumps that package alone", () => {
    const files = [
      ".changeset/config.json",
      ".changeset/changelog.cjs",
      "package.json",
      "pnpm-workspace.yaml",
      ...PACKAGES.map((one) => `packages/${one}/package.json`),
    ];
    for (const file of files) cpSync(join(ROOT, file), join(copy, file));
    writeFileSync(join(copy, ".changeset/feature.md"), `---\n"@loc/${name}": minor\n---\n\nA feature.\n`);
    run(copy, process.execPath, join(ROOT, "node_modules/@changesets/cli/bin.js"), "version");
    expect(PACKAGES.filter((one) => versionIn(copy, one) !== versionIn(ROOT, one))).toEqual([name]);
  });
});
