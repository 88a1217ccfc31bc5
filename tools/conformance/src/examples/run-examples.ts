import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { type Example, type Page, ROOT } from "./read-examples.ts";

/** A project in which the built packages and the command are installed. */
function createProject(): string {
  const folder = mkdtempSync(join(tmpdir(), "loc-examples-"));
  mkdirSync(join(folder, "node_modules/.bin"), { recursive: true });
  symlinkSync(join(ROOT, "packages"), join(folder, "node_modules/@loc"));
  symlinkSync(join(ROOT, "packages/cli/dist/main.js"), join(folder, "node_modules/.bin/loc"));
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  return folder;
}

/** Runs an example in a folder, and gives what it printed, unless it is a file. */
export function runExample(example: Example, cwd: string, env: NodeJS.ProcessEnv): string[] {
  if (example.kind === "file") {
    mkdirSync(dirname(join(cwd, example.name)), { recursive: true });
    writeFileSync(join(cwd, example.name), example.text);
    return [];
  }
  const script = example.kind === "js" ? "node example.js" : example.code;
  if (example.kind === "js") writeFileSync(join(cwd, "example.js"), example.code);
  const options = { cwd, env, encoding: "utf8", input: "" } as const;
  const { stdout } = spawnSync("bash", ["-c", `exec 2>&1\n${script}`], options);
  // Bash itself warns when an example sets a variable to a locale that this host lacks.
  return [stdout.replace(/^bash: .*setlocale.*\n/gm, "")];
}

/** Runs a page's examples in order, in one folder, and gives what each printed. */
export function runExamples({ examples }: Page): string[] {
  const project = createProject();
  const PATH = [join(project, "node_modules/.bin"), join(ROOT, "node_modules/.bin"), process.env.PATH].join(
    delimiter,
  );
  try {
    return examples.flatMap((example) => runExample(example, project, { PATH, TZ: "UTC" }));
  } finally {
    rmSync(project, { recursive: true });
  }
}
