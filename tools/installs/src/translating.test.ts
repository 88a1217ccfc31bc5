import { mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readPage, statedOutput } from "../../conformance/src/examples/read-examples.ts";
import { runExample } from "../../conformance/src/examples/run-examples.ts";
import { createProject, ROOT, run } from "./project.ts";

const [project, home] = [createProject(), createProject()];

test(
  "the translating page works in a new project, with only Node, npm and a shell",
  { timeout: 300_000 },
  () => {
    rmSync(join(project, "package.json"));
    const PATH = join(home, "bin");
    mkdirSync(PATH);
    for (const name of ["node", "npm", "npx", "sh", "bash"])
      symlinkSync(run(home, "sh", "-c", `command -v ${name}`), join(PATH, name));
    const kept = Object.entries(process.env).filter(
      ([name]) => !/^(npm_|pnpm_|NODE_PATH|FORCE_COLOR|LC_|LANG)/.test(name),
    );
    const env = { ...Object.fromEntries(kept), PATH, LOC: ROOT };

    const page = readPage("docs/translating.md");
    expect(page.examples.flatMap((example) => runExample(example, project, env))).toEqual(statedOutput(page));

    // What the page shows of the template, it really has.
    const template = readFileSync(join(project, "shop.pot"), "utf8");
    const shown = readFileSync(join(project, "locale/de/LC_MESSAGES/shop.po"), "utf8");
    expect(template.match(/^(#|msgid).*/gm)).toEqual(shown.match(/^(#|msgid).*/gm));
  },
);
