import type { BigIntStats } from "node:fs";
import { systemPath } from "../file-names.ts";

const { fstatSync, statSync } = process.getBuiltinModule("node:fs");

/** The descriptors of the standard streams. */
export const [STDIN, STDOUT, STDERR] = [0, 1, 2];

/** What a name or a descriptor leads to. */
export function statOf(file: string | number): BigIntStats {
  // After a plain stat of a pipe, Node 20 stops resolving the links in the paths of modules, and loads core twice.
  const options = { bigint: true } as const;
  return typeof file === "number" ? fstatSync(file, options) : statSync(systemPath(file), options);
}

/** Whether two names or descriptors lead to one thing. False if either leads nowhere. */
export function areSame(first: string | number, second: string | number): boolean {
  try {
    const [a, b] = [statOf(first), statOf(second)];
    // Some file systems have no numbers for their files, and give 0.
    return a.dev === b.dev && a.ino === b.ino && (a.ino !== 0n || first === second);
  } catch {
    return false;
  }
}

/** Whether an output is a regular file that is read too. Among the inputs, `-` is standard input. */
export function isAnInput(output: string | number, inputs: readonly string[]): boolean {
  return inputs.some((input) => areSame(input === "-" ? STDIN : input, output)) && statOf(output).isFile();
}

/** Throws if a compiler's output, where `-` is standard output, would take the place of its source. */
export function refuseSourceAsOutput(source: string, output: string, advice: string): void {
  if (!isAnInput(output === "-" ? STDOUT : output, [source])) return;
  throw new Error(`${output === "-" ? "Standard output" : output} is the source itself. ${advice}`);
}
