import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";
import { entryPoints, packageNames } from "../../workspace/entry-points.ts";

/** The repository's root. */
export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

/** A user's shell, which has none of the settings that npm and pnpm pass to their scripts. No tool reports home. */
export const USER_ENV: NodeJS.ProcessEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_|pnpm_|NODE_PATH|NODE_ENV|FORCE_COLOR|LC_|LANG)/.test(name),
    ),
  ),
  NEXT_TELEMETRY_DISABLED: "1",
};

/** Runs a command and gives its output. If it fails, so does the test. */
export function run(cwd: string, command: string, ...args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: USER_ENV,
    encoding: "utf8",
    input: "",
  });
  if (status !== 0)
    throw new Error(`${command} ${args.join(" ")} failed:\n${error?.message ?? stdout + stderr}`);
  return stdout.trimEnd();
}

/** Writes files into a folder, by their paths from it. */
export function writeFiles(folder: string, files: Readonly<Record<string, string>>): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** An empty project outside the repository, with the given files. It is removed after the tests. */
export function createProject(files: Readonly<Record<string, string>> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), "loc-user-"));
  afterAll(() => rmSync(folder, { recursive: true }), 60_000);
  writeFiles(folder, { "package.json": '{ "type": "module" }', ...files });
  return folder;
}

/** The tarballs that `npm run tarballs` packed: those of the named packages, or all. */
export function tarballs(...names: string[]): string[] {
  const files = readdirSync(join(ROOT, "tarballs"));
  const wanted = names.length ? names : packageNames(ROOT);
  return wanted.map((name) =>
    join(
      ROOT,
      "tarballs",
      files.findLast((file) => file.startsWith(`loc-${name}-`))!,
    ),
  );
}

/** Installs packages into a project. */
export function install(project: string, ...packages: string[]): void {
  run(project, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...packages);
}

/** How strict projects for Node resolve modules. TypeScript 5 takes `node10` for `module: commonjs`. */
export const MODULE_SETTINGS = {
  nodenext: ["--module", "nodenext"],
  commonjs: ["--module", "commonjs", "--moduleResolution", "node10", "--ignoreDeprecations", "6.0"],
};

/** Checks a TypeScript file as a strict project for Node would, with no types but those that it imports. */
export function typecheck(project: string, file: string, settings = MODULE_SETTINGS.nodenext): string {
  const options = ["--noEmit", "--strict", "--skipDefaultLibCheck", ...settings];
  return run(project, process.execPath, join(ROOT, "node_modules/typescript/bin/tsc"), ...options, file);
}

/** What users can import from the libraries, without `@loc/`: `time`, `time/bare`, `time/locales/de_DE`. */
export function libraryEntries(): string[] {
  return packageNames(ROOT).flatMap((name) =>
    entryPoints(join(ROOT, "packages", name)).flatMap(({ subpath, types }) => (types ? name + subpath : [])),
  );
}
