import { mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readPage, statedOutput } from "../../conformance/src/examples/read-examples.ts";
import { runExample } from "../../conformance/src/examples/run-examples.ts";
import { createProject, ROOT, run } from "./project.ts";

const [project, home] = [createProject(), createProject()];

test(
  "the translating page goes round its loop twice in a new project, with only Node, npm and a shell",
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
    const catalog = "locale/de/LC_MESSAGES/shop.po";
    const printed = page.examples.flatMap((example) => {
      if (example.kind === "file" && example.name === catalog) {
        // What the page shows a translator filling in is what --add wrote.
        const given = /^(#|msgid|"Plural-Forms).*/gm;
        expect(example.text.match(given)).toEqual(readFileSync(join(project, catalog), "utf8").match(given));
      }
      return runExample(example, project, env);
    });
    expect(printed).toEqual(statedOutput(page));
  },
);
