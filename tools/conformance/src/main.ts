// Compares loc with the live glibc:
//   npm run conformance [-- --seed N] [--record] [--system] [--glibc RELEASE] [SUITE...]
import { spawn } from "node:child_process";
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { BUNDLED_RELEASE, glibcVersion, onRelease } from "@loc/glibc";
import { findDifference, loadSuite, SUITE_NAMES } from "./compare.ts";
import { asksHostLocales, proveHostData, useHostLocales } from "./private/host-run.ts";
import { Random } from "./random.ts";
import { sampleEvenly, writeRecording } from "./recording.ts";
import type { Case, Suite } from "./suite.ts";

const SHOWN_DIFFERENCES = 10;
/** It fetches Debian's other suites, which move on. So it runs only when it is named. */
const FETCHING_SUITE = "release-orders";

const { values: options, positionals } = parseArgs({
  options: {
    seed: { type: "string", default: "1" },
    record: { type: "boolean" },
    system: { type: "boolean" },
    glibc: { type: "string" },
  },
  allowPositionals: true,
});

const release = options.glibc === BUNDLED_RELEASE ? undefined : options.glibc;

/** Prints a suite's first differences and its score. True if it had cases and all agree. */
function run(name: string, suite: Suite, random: Random, onCase: (entry: Case) => void): boolean {
  if (options.system) useHostLocales();
  const start = performance.now();
  let [total, wrong] = [0, 0];
  const locales = new Set<string>();
  for (const entry of suite.cases(random)) {
    onCase(entry);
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
      const script = [...process.execArgv, process.argv[1]!, ...flags, name];
      const [command, ...args] = onRelease(release ?? BUNDLED_RELEASE, process.execPath, ...script);
      const [status] = await once(spawn(command, args, { stdio: "inherit" }), "exit");
      if (status === 0) continue;
      console.log(`${name}: FAILED`);
      process.exitCode = 1;
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
}

/** With `--record`, only a suite that agrees is recorded. */
function runAndRecord(name: string, suite: Suite, sample: typeof sampleEvenly): void {
  const cases: Case[] = [];
  const random = new Random(Number(options.seed));
  const isRecorded = options.record && suite.recorded > 0;
  const agrees = run(name, suite, random, (entry) => isRecorded && cases.push(entry));
  process.exitCode = agrees ? 0 : 1;
  if (!agrees || !isRecorded) return;
  const chosen = sample(suite, cases, random);
  writeRecording(name, chosen, release);
  console.log(`${name}: recorded ${chosen.length} cases`);
}

async function runHere(name: string): Promise<void> {
  const suite = await loadSuite(name);
  if (!release) return runAndRecord(name, suite, sampleEvenly);
  const { sampleRelease, suiteOnRelease, withGlibc } = await import("./releases/release-run.ts");
  withGlibc(release, () => runAndRecord(name, suiteOnRelease(name, suite, release), sampleRelease));
}

/** A release is a choice of locales. So suites that run commands, or name their codesets, are left out there. */
function suits(name: string): boolean {
  if (name === FETCHING_SUITE || (release && name.startsWith("iconv-"))) return false;
  return !(options.system || release) || asksHostLocales(name);
}

if (release && options.system) throw new Error("Choose either --glibc or --system.");
const unsuited = release && positionals.find((name) => !suits(name));
if (unsuited) throw new Error(`With --glibc, choose from: ${SUITE_NAMES.filter(suits).join(", ")}.`);
const names = positionals.length ? positionals : SUITE_NAMES.filter(suits);
if (names.length > 1 || (release && release !== glibcVersion())) await runApart(names);
else await runHere(names[0]!);
