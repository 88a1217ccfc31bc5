import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sortByLocale } from "@loc/collate";
import { beforeAll, expect, test, vi } from "vitest";
import { inFolder, MAIN } from "../../test/shell.ts";

const { folder, shell } = inFolder();
const STEMS = ["Wahl", "Vik", "öl", "Zorn", "ärm", "chata", "한", "글"];
const LINES = Array.from(
  { length: 30_000 },
  (_, i) => `${STEMS[(i * 5) % 8]}${(i * 7919) % 1009} ${i} ${"-".repeat(150)}`,
);
const text = (lines) => `${lines.join("\n")}\n`;
const read = (name) => readFileSync(join(folder, name), "utf8");
const field = (line) => line.split(" ")[0];

// A plugin is loaded by each thread, so it can count them, and make them fail.
const PLUGIN = `import { appendFileSync } from "node:fs";
import { isMainThread, parentPort } from "node:worker_threads";
if (!isMainThread) {
  appendFileSync("threads", "x");
  if (process.env.FAIL === "start") throw new Error("No thread.");
  let count = 0;
  if (process.env.FAIL === "work") parentPort.postMessage = ((post) => (...args) => {
    if (++count > 2) throw new Error("Out of luck");
    post(...args);
  })(parentPort.postMessage.bind(parentPort));
}`;
const SORT = "rm -f threads; loc sort --plugin ./plugin.mjs -S 200K -T runs";
const threads = () => (existsSync(join(folder, "threads")) ? read("threads").length : 0);

beforeAll(() => {
  writeFileSync(join(folder, "in"), text(LINES));
  writeFileSync(join(folder, "plugin.mjs"), PLUGIN);
  shell("mkdir runs locales");
});

test("threads keep the order of ties, and drop the same lines", () => {
  const stable = sortByLocale(LINES, { locale: "en_US.UTF-8", key: field });
  expect(shell(`${SORT} --locale en_US.UTF-8 --parallel=3 -s -k1,1 -o out in`).status).toBe(0);
  expect([threads(), read("out") === text(stable)]).toEqual([3, true]);
  const seen = new Set();
  // Hangul ties in en_US.
  const unique = stable.filter((line) => seen.size < seen.add(field(line).replace("글", "한")).size);
  expect(shell(`${SORT} --locale en_US.UTF-8 --parallel=2 -u -k1,1 < in`).stdout).toBe(text(unique));
});

test.each([
  ["another release", "--glibc 2.31 --locale sv_SE.UTF-8"],
  ["a private locale", "--locale mine"],
])("threads sort in %s", (_, flags) => {
  const source = String.raw`LC_COLLATE\norder_start forward\nZ\nW\nV\norder_end\nEND LC_COLLATE\n`;
  shell(`printf '${source}' | loc localedef --quiet locales/mine.json`);
  const script = `export LOCPATH=locales; loc sort ${flags} in > one; ${SORT} --parallel=2 ${flags} in | cmp - one`;
  expect([shell(script), threads()]).toEqual([{ status: 0, stdout: "", stderr: "" }, 2]);
  expect(shell("loc sort --locale sv_SE.UTF-8 in | cmp -s - one").status).toBe(1);
});

test.each(["head -1000 in | loc sort --plugin ./plugin.mjs --parallel=4", `${SORT} --parallel=1 in`])(
  "no thread starts for %s",
  (line) => {
    expect([shell(`rm -f threads; ${line} > /dev/null`).status, threads()]).toEqual([0, 0]);
  },
);

test("where no thread can start, the command sorts alone", () => {
  expect(shell(`export FAIL=start; ${SORT} --parallel=2 -o out in`).status).toBe(0);
  expect([threads(), read("out") === text(sortByLocale(LINES, { locale: "C" }))]).toEqual([2, true]);
});

test("an error in a thread leaves no file behind", () => {
  expect(shell(`echo old > out; export FAIL=work; ${SORT} --parallel=2 -o out in`)).toEqual({
    status: 2,
    stdout: "",
    stderr: "loc: A sorting thread failed: Out of luck. Try --parallel=1.\n",
  });
  expect([read("out"), readdirSync(join(folder, "runs"))]).toEqual(["old\n", []]);
});

test("nor does a signal", async () => {
  shell("rm -f threads; echo old > out");
  const args = "sort --plugin ./plugin.mjs --parallel=2 -S 200K -T runs -o out in -".split(" ");
  const child = spawn(process.execPath, [MAIN, ...args], { cwd: folder, env: {} });
  await vi.waitFor(() => expect(threads()).toBe(2), 60_000);
  child.kill("SIGTERM");
  expect(await once(child, "exit")).toEqual([null, "SIGTERM"]);
  expect([read("out"), readdirSync(join(folder, "runs"))]).toEqual(["old\n", []]);
});

test.each([64, 32])("a sort of many runs, and a merge of many files, fit ulimit -n %i", (limit) => {
  const script = `ulimit -n ${limit}; loc sort -S 20K --parallel=4 in > out && split -l 200 out part && loc sort -m part*`;
  const { status, stdout } = shell(script);
  expect([status, stdout === text(sortByLocale(LINES, { locale: "C" }))]).toEqual([0, true]);
});
