import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

/** The built command. */
export const MAIN = fileURLToPath(new URL("../dist/main.js", import.meta.url));

/** What a script did. */
export interface Outcome {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** A new folder for a file of tests, and what runs bash there, with `loc` as the command. */
export function inFolder(): { folder: string; shell: (script: string) => Outcome } {
  const folder = mkdtempSync(join(tmpdir(), "loc-test-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  function shell(script: string): Outcome {
    const args = ["--norc", "-c", `loc() { "$0" "$MAIN" "$@"; }; ${script}`, process.execPath];
    const env = { PATH: process.env.PATH, MAIN };
    const { status, stdout, stderr } = spawnSync("bash", args, { env, cwd: folder, maxBuffer: 2 ** 28 });
    return { status, stdout: stdout.toString(), stderr: stderr.toString() };
  }
  return { folder, shell };
}
