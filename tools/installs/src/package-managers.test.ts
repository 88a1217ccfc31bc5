import { cpSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { usePackageManager } from "./package-managers.ts";
import { createProject, tarballs } from "./project.ts";
import { SAMPLE_OUTPUT, SAMPLE_PROGRAM } from "./sample-program.ts";

const OWN_RESOLUTIONS = { "left-pad": "1.3.0" };
const COMMAND = "node_modules/.bin/loc money --locale de %n 5";

describe.each([
  ["pnpm 10", "node", COMMAND],
  ["pnpm 12", "node", COMMAND],
  ["yarn 1", "node", COMMAND],
  // Plug'n'Play, its default, cannot require() the ES modules that the command loads.
  ["yarn 4", "yarn node", `YARN_NODE_LINKER=node-modules yarn install >&2 && ${COMMAND}`],
])("the line for %s", (name, node, command) => {
  const shell = usePackageManager(name);
  const clone = join(createProject(), "Zoë's clone");
  const project = createProject({
    "package.json": JSON.stringify({ type: "module", resolutions: OWN_RESOLUTIONS }),
    "sample.js": SAMPLE_PROGRAM,
  });
  beforeAll(() => {
    const copyOf = (path) => join(clone, basename(path));
    for (const path of tarballs()) cpSync(path, copyOf(path));
    shell.addTarballs(project, tarballs().map(copyOf));
  }, 300_000);

  test("installs the libraries, with one core", () => {
    expect(shell.run(project, `${node} sample.js 2>&1`)).toBe(SAMPLE_OUTPUT);
  });

  test("installs the command", () => {
    expect(shell.run(project, command)).toBe("5,00 €");
  });

  test("keeps the project's own resolutions", () => {
    const { resolutions } = JSON.parse(readFileSync(join(project, "package.json"), "utf8"));
    expect(resolutions).toMatchObject(OWN_RESOLUTIONS);
  });
});
