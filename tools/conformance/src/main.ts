// Compares loc with this machine's glibc:  npm run conformance [-- --seed N] [--record] [--system] [SUITE...]
import { spawn } from "node:child_process";
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { findDifference, loadSuite, SUITE_NAMES } from "./compare.ts";
import { asksHostLocales, proveHostData, useHostLocales } from "./private/host-run.ts";
import { Random } from "./random.ts";
import { writeRecording } from "./recording.ts";
import type { Suite } from "./suite.ts";

const SHOWN_DIFFERENCES = 10;

const { values: options, positionals } = parseArgs({
  options: {
    seed: { type: "string", default: "1" },
    record: { type: "boolean" },
    system: { type: "boolean" },
  },
  allowPositionals: true,
});

/** Prints a suite's first differences and its score. True if it had cases and all agree. */
function run(name: string, suite: Suite): boolean {
  if (options.system) useHostLocales();
  const start = performance.now();
  let [total, wrong] = [0, 0];
  const locales = new Set<string>();
  for (const entry of suite.cases(new Random(Number(options.seed)))) {
    total++;
    locales.add(entry[0]);
    const difference = findDifference(suite, entry);
    if (difference && ++wrong <= SHOWN_DIFFERENCES) console.log(`  ${difference}`);
  }
  console.log(
    `${name}: ${total - wrong} of ${total} agree (${((performance.now() - start) / 1000).toFixed(1)} s)`,
  );
  return (!options.system || proveHostData(locales)) && total > 0 && wrong === 0;
}

/** Gives each suite a process, a core at a time. Suites change glibc's state, and a large process spawns slowly. */
async function runApart(names: string[]): Promise<void> {
  const flags = Object.entries(options).map(([flag, value]) =>
    value === true ? `--${flag}` : `--${flag}=${value}`,
  );
  const work = async (): Promise<void> => {
    for (let name; (name = names.shift());) {
      const args = [...process.execArgv, process.argv[1]!, ...flags, name];
      const [status] = await once(spawn(process.execPath, args, { stdio: "inherit" }), "exit");
      if (status === 0) continue;
      console.log(`${name}: FAILED`);
      process.exitCode = 1;
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
}

const names = positionals.length
  ? positionals
  : SUITE_NAMES.filter((name) => !options.system || asksHostLocales(name));
if (names.length > 1) await runApart(names);
else {
  const name = names[0]!;
  const suite = await loadSuite(name);
  if (!options.record) process.exitCode = run(name, suite) ? 0 : 1;
  else if (suite.recorded) console.log(`${name}: recorded ${writeRecording(name, suite)} cases`);
}
