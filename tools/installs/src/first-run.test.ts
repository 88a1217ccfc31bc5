import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createProject, ROOT, run } from "./project.ts";

// A clone whose installers and builder are stand-ins that chatter. `.ci/run` begins with the real ones.
const TOOLS = {
  "bin/npm": "mkdir .pnpm-bin",
  "bin/pnpm": "mkdir node_modules",
  "bin/nx": "mkdir -p packages/cli/dist && echo 'console.log(process.argv[2])' > packages/cli/dist/main.js",
};
const clone = createProject({
  "package.json": '{ "type": "module", "packageManager": "pnpm@10.0.0" }',
  "pnpm-lock.yaml": "",
  "packages/cli/package.json": "{}",
  "tools/workspace/run.js": readFileSync(join(ROOT, "tools/workspace/run.js"), "utf8"),
  ...Object.fromEntries(
    Object.entries(TOOLS).map(([path, line]) => [path, `#!/bin/sh\necho chatter\n${line}\n`]),
  ),
});

function start() {
  const line = 'PATH="$PWD/bin:$PATH" node tools/workspace/run.js --build loc money 2>errors';
  return { output: run(clone, "sh", "-c", line), errors: readFileSync(join(clone, "errors"), "utf8") };
}

test("only the first run says what it installs and builds, and only on standard error", () => {
  for (const path of Object.keys(TOOLS)) chmodSync(join(clone, path), 0o755);
  expect(start()).toEqual({
    output: "money",
    errors: expect.stringMatching(
      /^Installing pnpm@10\.0\.0 .*\nInstalling the dependencies .*\nBuilding cli\.\.\.\n$/,
    ),
  });
  expect(start()).toEqual({ output: "money", errors: "" });
});
