import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { sortByLocale } from "@loc/collate";
import { defineLocale } from "@loc/core";
import { compileLocale } from "@loc/localedef";
import { Bench } from "tinybench";
import type { Area, Race, Timer } from "../area.ts";
import { CLI, js } from "../timers.ts";

const SOURCES = "/usr/share/i18n/locales";
const PRINT_MEMORY = `data:text/javascript,process.on("exit", () => console.log(process.resourceUsage().maxRSS))`;

/** Runs a compiler on de_DE with all its categories, and gives what it prints. */
function compileGerman(program: string, args: readonly string[]): string {
  const folder = mkdtempSync(join(tmpdir(), "loc-bench-"));
  try {
    const files = ["-f", "UTF-8", "-i", `${SOURCES}/de_DE`, join(folder, "de_DE")];
    return execFileSync(program, [...args, ...files], { encoding: "utf8" });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function timeCompiler(program: string, args: readonly string[]): Timer {
  return () => {
    const bench = new Bench({ time: 0, iterations: 5, warmup: false, throws: true });
    const [task] = bench.add("process", () => compileGerman(program, args)).runSync();
    return task!.result!.latency.min * 1e6;
  };
}

export default {
  *races(): Generator<Race> {
    const kibibytes = Number(compileGerman(process.execPath, ["--import", PRINT_MEMORY, CLI, "localedef"]));
    yield {
      title: `loc localedef of de_DE from its folder, in ${Math.round((kibibytes * 1024) / 1e6)} MB`,
      operations: 1,
      loc: timeCompiler(process.execPath, [CLI, "localedef"]),
      peers: { "glibc's localedef": timeCompiler("localedef", []) },
    };

    const swedish = readFileSync(`${SOURCES}/sv_SE`);
    const json = JSON.stringify(compileLocale(swedish, { paths: [SOURCES], categories: ["LC_COLLATE"] }));
    defineLocale("tailored", JSON.parse(json));
    const all = readFileSync("/usr/share/dict/ngerman", "utf8").trimEnd().split("\n");
    // A prime stride shuffles them.
    const words = Array.from({ length: 100_000 }, (_, i) => all[(i * 104_729) % all.length]!);
    const sortIn = (locale: string): Timer => js(() => sortByLocale(words, { locale }));
    yield {
      title: `sortByLocale of 100,000 words in sv_SE's order, from a definition of ${json.length} bytes`,
      operations: 1,
      loc: sortIn("tailored"),
      peers: { "the bundled sv_SE": sortIn("sv_SE.UTF-8") },
    };
  },
  bundles: { "localedef's sources": `import "@loc/localedef/sources";` },
} satisfies Area;
