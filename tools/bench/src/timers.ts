import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Bench } from "tinybench";
import type { Timer } from "./area.ts";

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

/** Times a new Node process from its start to its end. It can import the `@loc` packages. */
export function nodeProcess(...args: string[]): Timer {
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  return () => {
    const bench = new Bench({ time: 0, iterations: 15, warmup: false, throws: true });
    const [task] = bench.add("process", () => execFileSync(process.execPath, args, { cwd })).runSync();
    return task!.result!.latency.min * 1e6;
  };
}
