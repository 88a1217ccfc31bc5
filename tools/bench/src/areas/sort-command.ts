import { execFileSync } from "node:child_process";
import { appendFileSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Area, Race, Timer } from "../area.ts";
import { CLI } from "../timers.ts";
import { germanLines } from "../collate/inputs.ts";

const SIZE = 100e6;

/** Makes Node print its peak memory as it ends. `getrusage` would count that of the process that started it. */
const TELL_MEMORY = `data:text/javascript,import { readFileSync, writeSync } from "node:fs";
  process.on("exit", () => {
    const kibibytes = readFileSync("/proc/self/status", "utf8").split("VmHWM:")[1];
    writeSync(2, "  (loc sort took " + Math.round(parseInt(kibibytes) * 0.001024) + " MB)\\n");
  });`;

/** Times a command from its start to its end. The file is made when it is first needed. */
function timeSort([program, ...args]: readonly string[], file: string, perLine: number): Timer {
  return () => {
    if (!existsSync(file)) for (const piece of germanLines(SIZE, perLine)) appendFileSync(file, piece);
    const env = { PATH: process.env.PATH, LC_ALL: "de_DE.UTF-8" };
    const start = performance.now();
    execFileSync(program!, [...args, file], { env, stdio: ["ignore", "ignore", "inherit"] });
    return (performance.now() - start) * 1e6;
  };
}

export default {
  *races(): Generator<Race> {
    const folder = mkdtempSync(join(tmpdir(), "loc-bench-"));
    try {
      for (const [i, lines] of ["German words", "compounds of two, which hardly repeat"].entries()) {
        const file = join(folder, String(i));
        yield {
          title: `loc sort of 100 MB of ${lines}`,
          operations: 1,
          loc: timeSort([process.execPath, "--import", TELL_MEMORY, CLI, "sort"], file, i + 1),
          peers: { "GNU sort, on all cores": timeSort(["sort"], file, i + 1) },
        };
      }
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
  bundles: {},
} satisfies Area;
