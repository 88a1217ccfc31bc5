import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Bench } from "tinybench";
import type { Race, Timer } from "./area.ts";

/** Reads a result, which makes V8 build a string that it had only promised. Add the numbers up and return the sum. */
export function read(text: string): number {
  return text.charCodeAt(text.length >> 1);
}

/**
 * Times JavaScript. `pass` has its own loop over all inputs, so that V8 sees one callee there as it would in a
 * program, and returns something that depends on every result.
 */
export function js(pass: () => unknown): Timer {
  return () => {
    const bench = new Bench({ time: 500, iterations: 3, warmupTime: 200, warmupIterations: 1, throws: true });
    const [task] = bench.add("pass", pass).runSync();
    return task!.result!.latency.min * 1e6;
  };
}

/** Times `glibc/PROGRAM.c`, which gets the arguments, and the inputs as lines. */
export function glibc(program: string, args: readonly string[], inputs: readonly (string | number)[]): Timer {
  return () => {
    const folder = mkdtempSync(join(tmpdir(), "loc-bench-"));
    const binary = join(folder, program);
    try {
      execFileSync("cc", [
        "-O2",
        "-o",
        binary,
        fileURLToPath(new URL(`../glibc/${program}.c`, import.meta.url)),
      ]);
      return Number(execFileSync(binary, args, { input: `${inputs.join("\n")}\n`, encoding: "utf8" }));
    } finally {
      rmSync(folder, { recursive: true });
    }
  };
}

/** The built `loc` command. */
export const CLI = fileURLToPath(new URL("../../../packages/cli/dist/main.js", import.meta.url));

// Within this package, so that a script there can import the others.
const SCRIPT = fileURLToPath(new URL("../node_modules/start-up.mjs", import.meta.url));

/** `program` is the text of a module, or the arguments of `node`. */
function timeNode(program: string | readonly string[]): Timer {
  return () => {
    if (typeof program === "string") writeFileSync(SCRIPT, program);
    const args = typeof program === "string" ? [SCRIPT] : program;
    const bench = new Bench({ time: 0, iterations: 30, warmup: false, throws: true });
    const [task] = bench.add("process", () => execFileSync(process.execPath, args)).runSync();
    return task!.result!.latency.min * 1e6;
  };
}

/** Races a new Node process, from its start to its end, against one that runs an empty module. */
export function startUp(title: string, program: string | readonly string[]): Race {
  return {
    title: `Starting Node and ${title}`,
    operations: 1,
    loc: timeNode(program),
    peers: { "an empty module": timeNode("") },
  };
}
