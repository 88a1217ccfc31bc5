import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** What a script did. Its output has a byte in each character, so that legacy codesets are compared exactly. */
export interface Outcome {
  readonly status: number | null;
  readonly lines: readonly string[];
  readonly stderr: string;
}

/** The built `loc` command. */
export const LOC: readonly string[] = [
  process.execPath,
  fileURLToPath(new URL("../../../packages/cli/dist/main.js", import.meta.url)),
];

/**
 * Runs a shell script in an empty folder, with no variables but `PATH` and those given, as in `LANG=C TZ=UTC`.
 * In the script, `"$@"` is `command`. `input` has a byte in each character.
 */
export function runScript(
  command: readonly string[],
  variables: string,
  script: string,
  input = "",
): Outcome {
  const cwd = mkdtempSync(join(tmpdir(), "loc-command-"));
  const args = [...variables.split(" ").filter(Boolean), "sh", "-c", script, "sh", ...command];
  try {
    const options = { cwd, env: { PATH: process.env.PATH }, input: Buffer.from(input, "latin1") };
    const { status, stdout, stderr } = spawnSync("env", args, options);
    return { status, lines: stdout.toString("latin1").split("\n"), stderr: stderr.toString() };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
