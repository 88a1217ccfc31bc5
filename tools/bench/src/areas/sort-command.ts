import { execFileSync } from "node:child_process";
import { appendFileSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Area, Race, Timer } from "../area.ts";
import { CLI } from "../timers.ts";
import { germanLines, polishLines } from "../collate/inputs.ts";

const SIZE = 100e6;

/** Makes Node print its peak memory as it ends. `getrusage` would count that of the process that started it. */
const TELL_MEMORY = `data:text/javascript,import { readFileSync, writeSync } from "node:fs";
  process.on("exit", () => {
    const kibibytes = readFileSync("/proc/self/status", "utf8").split("VmHWM:")[1];
    writeSync(2, "  (loc sort took " + Math.round(parseInt(kibibytes) * 0.001024) + " MB)\\n");
  });`;

interface Input {
  readonly title: string;
  readonly locale: string;
  pieces(): Iterable<string>;
}

const INPUTS: readonly Input[] = [
  { title: "100 MB of Polish words", locale: "pl_PL.UTF-8", pieces: () => polishLines(SIZE) },
  { title: "100 MB of German words", locale: "de_DE.UTF-8", pieces: () => germanLines(SIZE, 1) },
  {
    title: "100 MB of compounds, which hardly repeat",
    locale: "de_DE.UTF-8",
    pieces: () => germanLines(SIZE, 2),
  },
];

/** Times a command from its start to its end. The file is made when it is first needed. */
function timeSort([program, ...args]: readonly string[], file: string, input: Input): Timer {
  return () => {
    if (!existsSync(file)) for (const piece of input.pieces()) appendFileSync(file, piece);
    const env = { PATH: process.env.PATH, LC_ALL: input.locale };
    const start = performance.now();
    execFileSync(program!, [...args, file], { env, stdio: ["ignore", "ignore", "inherit"] });
    return (performance.now() - start) * 1e6;
  };
}

export default {
  *races(): Generator<Race> {
    const folder = mkdtempSync(join(tmpdir(), "loc-bench-"));
    try {
      for (const [i, input] of INPUTS.entries()) {
        const file = join(folder, String(i));
        yield {
          title: `loc sort of ${input.title}`,
          operations: 1,
          loc: timeSort([process.execPath, "--import", TELL_MEMORY, CLI, "sort"], file, input),
          peers: { "GNU sort, on all cores": timeSort(["sort"], file, input) },
        };
      }
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
  bundles: {},
} satisfies Area;
