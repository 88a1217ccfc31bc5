import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

/** The repository's root. */
export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

// A user's shell has none of the settings that npm and pnpm pass to their scripts.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_|pnpm_|NODE_PATH|FORCE_COLOR|LC_|LANG)/.test(name)),
);

/** Runs a command and gives its output. If it fails, so does the test. */
export function run(cwd: string, command: string, ...args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    encoding: "utf8",
    input: "",
  });
  if (status !== 0)
    throw new Error(`${command} ${args.join(" ")} failed:\n${error?.message ?? stdout + stderr}`);
  return stdout.trimEnd();
}

/** An empty project outside the repository, with the given files. It is removed after the tests. */
export function createProject(files: Readonly<Record<string, string>> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), "loc-user-"));
  afterAll(() => rmSync(folder, { recursive: true }), 60_000);
  for (const [name, text] of Object.entries({ "package.json": '{ "type": "module" }', ...files })) {
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** The tarballs that `npm run tarballs` packed: those of the named packages, or all. */
export function tarballs(...names: string[]): string[] {
  const files = readdirSync(join(ROOT, "tarballs"));
  const wanted = names.length ? names : readdirSync(join(ROOT, "packages"));
  return wanted.map((name) =>
    join(
      ROOT,
      "tarballs",
      files.findLast((file) => file.startsWith(`loc-${name}-`))!,
    ),
  );
}

/** Checks a TypeScript file as a strict project for Node would, with no types but those that it imports. */
export function typecheck(project: string, file: string): string {
  const options = ["--noEmit", "--strict", "--module", "nodenext"];
  return run(project, process.execPath, join(ROOT, "node_modules/typescript/bin/tsc"), ...options, file);
}
