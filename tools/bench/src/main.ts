// Times the built packages beside their peers, and weighs their bundles:  npm run bench [-- [--sizes] [--only TEXT] AREA...]
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import type { Area, Race } from "./area.ts";
import { bundleSize } from "./bundle-size.ts";

const ROUNDS = 3;

// Extra certificates would double the start-up of each Node that a race runs.
delete process.env.NODE_EXTRA_CA_CERTS;

function duration(nanoseconds: number): string {
  if (nanoseconds < 10) return `${nanoseconds.toFixed(1)} ns`;
  return nanoseconds < 1e5 ? `${nanoseconds.toFixed(0)} ns` : `${(nanoseconds / 1e6).toFixed(1)} ms`;
}

/** The runners take turns, so that a busy spell of the machine slows no single one. */
function run({ title, operations, loc, peers }: Race): void {
  const runners = Object.entries({ loc, ...peers });
  const best = runners.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    runners.forEach(([, time], i) => (best[i] = Math.min(best[i]!, time() / operations)));
  }
  console.log(`\n${title}`);
  runners.forEach(([name], i) => {
    const ratio = i ? `  loc is ${(best[i]! / best[0]!).toFixed(2)}× as fast` : "";
    console.log(`  ${name.padEnd(28)}${duration(best[i]!).padStart(10)}${ratio}`);
  });
}

const { values, positionals } = parseArgs({
  options: { sizes: { type: "boolean" }, only: { type: "string", default: "" } },
  allowPositionals: true,
});
const known = readdirSync(new URL("areas", import.meta.url)).map((file) => file.replace(/\.ts$/, ""));
const names = positionals.length ? positionals : known;
const unknown = names.find((name) => !known.includes(name));
if (unknown !== undefined) throw new Error(`No area is named ${unknown}. There are: ${known.join(", ")}.`);

async function runArea(name: string): Promise<void> {
  const area = ((await import(`./areas/${name}.ts`)) as { default: Area }).default;
  if (!values.sizes) for (const race of area.races()) if (race.title.includes(values.only)) run(race);
  console.log();
  for (const [title, program] of Object.entries(area.bundles)) {
    console.log(`${(bundleSize(program) / 1000).toFixed(1).padStart(7)} KB gzipped  ${title}`);
  }
}

/** Keeps one area from slowing the next: after a `bindLocale`, for one, every call looks for a scope. */
function runInOwnProcess(name: string): void {
  const flags = [`--only=${values.only}`, ...(values.sizes ? ["--sizes"] : [])];
  const args = [...process.execArgv, fileURLToPath(import.meta.url), ...flags, name];
  execFileSync(process.execPath, args, { stdio: "inherit" });
}

if (names.length === 1) await runArea(names[0]!);
else names.forEach(runInOwnProcess);
