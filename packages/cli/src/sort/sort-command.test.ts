import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  closeSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";

const MAIN = fileURLToPath(new URL("../../dist/main.js", import.meta.url));

let cwd: string;
beforeEach(() => mkdirSync(join((cwd = mkdtempSync(join(tmpdir(), "loc-sort-test-"))), "runs")));
afterEach(() => rmSync(cwd, { recursive: true }));

const runs = () => readdirSync(join(cwd, "runs"));
const write = (name: string, text: string) => writeFileSync(join(cwd, name), text);
const read = (name: string) => readFileSync(join(cwd, name), "utf8");
const lines = (list: readonly unknown[]) => `${list.join("\n")}\n`;
const printed = (stdout: string) => ({ status: 0, stdout, stderr: "" });
const failed = (message: string) => ({ status: 2, stdout: "", stderr: expect.stringContaining(message) });

function sort(args: string, options: object = {}) {
  const command = [MAIN, "sort", ...args.split(" ").filter(Boolean)];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, {
    cwd,
    env: {},
    encoding: "utf8",
    ...options,
  });
  return { status, stdout, stderr };
}

/** The numbers below 5,000, shuffled. */
const NUMBERS = Array.from({ length: 5000 }, (_, i) => (i * 2713) % 5000);

// What GNU sort 9.1 prints.
test.each([
  ["sv_SE.UTF-8", "", "Örn|Zorn|anna|Åsa", "anna|Zorn|Åsa|Örn"],
  ["de_DE.UTF-8", "-n", "1.000,5|999,9|x|-0,1|1.0", "-0,1|x|1.0|999,9|1.000,5"],
  ["de_DE.UTF-8", "-rh", "2000K|1,5M|3|1G|-1K", "1G|1,5M|2000K|3|-1K"],
  ["de_DE.UTF-8", "-M", "Dez|Mär| okt|Oct|mai", "Oct|Mär|mai| okt|Dez"],
  ["C", "-gs", "1e-400|0|inf|x|0x10|nan|-1e-400|1e1", "x|nan|-1e-400|0|1e-400|1e1|0x10|inf"],
  [
    "C",
    "--sort=version",
    "a-1.10.tar|a-1.9.tar|a-1.9~rc|.b|a-1.9a",
    ".b|a-1.9~rc|a-1.9.tar|a-1.9a|a-1.10.tar",
  ],
  ["C", "-t: -k2,2nr -k1.2", "ab:1|ba:1|c:10|d", "c:10|ba:1|ab:1|d"],
  ["C", "-b -k2", "x  b|y a", "y a|x  b"],
  ["C", "-dfu", "b|A-|a|B", "A-|b"],
  ["C", "-i --rev", "\u0001b|a", "\u0001b|a"],
  ["en_US.UTF-8", "-fu", "i|I", "i"],
  ["tr_TR.UTF-8", "-fu", "i|I", "I|i"],
])("LANG=%s sort %s", (LANG, args, input, output) => {
  expect(sort(args, { env: { LANG }, input: input.replaceAll("|", "\n") })).toEqual(
    printed(lines(output.split("|"))),
  );
});

test("lines keep their bytes, and -z ends them with NUL", () => {
  const input = Buffer.from("b\r\n\xff\0a\n\0", "latin1");
  expect(sort("-z", { input, encoding: "latin1", env: { LANG: "de_DE.UTF-8" } }).stdout).toBe(
    "a\n\0b\r\n\xff\0",
  );
});

test("lines longer than the buffer and than a read", () => {
  const long = ["c", "a", "b"].map((last) => "é".repeat(150_000) + last);
  const options = { input: long.join("\n"), env: { LANG: "fr_FR.UTF-8" } };
  expect(sort("-S1 -T runs", options)).toEqual(printed(lines(long.toSorted())));
});

test("-c names the first disorder, and -C only fails", () => {
  const input = "a\nb\nb\na\n";
  expect(sort("-c", { input })).toEqual({ status: 1, stdout: "", stderr: "loc: -:4: disorder: a\n" });
  expect(sort("-cu", { input }).stderr).toBe("loc: -:3: disorder: b\n");
  expect(sort("--check=quiet", { input })).toEqual({ status: 1, stdout: "", stderr: "" });
  expect(sort("-c", { input: "a\nb" })).toEqual(printed(""));
});

test("-h shows the help only where there is no input", () => {
  expect(sort("-h", { stdio: ["ignore", "pipe", "pipe"] }).stdout).toContain("Usage: loc sort");
  expect(sort("-h", { input: "" })).toEqual(printed(""));
});

describe("past the buffer", () => {
  test("hundreds of runs give a stable order, and are removed", () => {
    const input = NUMBERS.map((number, i) => `${number % 100} ${i}`);
    const stable = input.toSorted((a, b) => parseInt(b) - parseInt(a));
    const options = { input: lines(input) };
    expect(sort("-S 1K -T runs -snr", options)).toEqual(printed(lines(stable)));
    expect(sort("-S 1K -T runs -unr", options).stdout).toBe(lines(stable.filter((_, i) => i % 50 === 0)));
    expect(runs()).toEqual([]);
    expect(sort("-S 1K -T nonesuch", options)).toEqual(failed("temporary file in nonesuch"));
  });

  test("-m merges more files than it opens at once, and keeps them", () => {
    const names = Array.from({ length: 300 }, (_, i) => `f${i}`);
    for (const name of names) write(name, `1 ${name}\n2 ${name}`);
    const merged = [1, 2].flatMap((number) => names.map((name) => `${number} ${name}`));
    expect(sort(`-msn -T runs ${names.join(" ")}`)).toEqual(printed(lines(merged)));
    expect([runs(), readdirSync(cwd).length]).toEqual([[], 301]);
  });

  test("a failed read leaves no run, and the output as it was", () => {
    write("a", lines(NUMBERS));
    expect(sort("-S 9K -T runs -o a a runs")).toEqual(failed("Cannot read runs"));
    expect([runs(), readdirSync(cwd).sort(), read("a")]).toEqual([[], ["a", "runs"], lines(NUMBERS)]);
  });

  test.each(["SIGINT", "SIGTERM", "SIGHUP"] as const)("so does %s", async (signal) => {
    write("out", "old\n");
    const child = spawn(process.execPath, [MAIN, ..."sort -S 9K -T runs -o out".split(" ")], {
      cwd,
      env: {},
    });
    child.stdin.write(lines(NUMBERS));
    await vi.waitFor(() => expect(runs().length).toBeGreaterThan(1), 60_000);
    child.kill(signal);
    expect(await once(child, "exit")).toEqual([null, signal]);
    expect([runs(), readdirSync(cwd).sort(), read("out")]).toEqual([[], ["out", "runs"], "old\n"]);
  });

  test("a reader that goes away leaves no run", async () => {
    write("a", lines(NUMBERS).repeat(50));
    const child = spawn(process.execPath, [MAIN, ..."sort -S 1M -T runs a".split(" ")], { cwd, env: {} });
    child.stdout.once("data", () => child.stdout.destroy());
    expect([await once(child, "exit"), runs()]).toEqual([[141, null], []]);
  });
});

test.each(["-o a a", "-m -o a b a"])("sort %s replaces an input", (args) => {
  write("a", args.includes("-m") ? "2\n" : "2\n1\n");
  write("b", "1\n");
  expect([sort(args), read("a")]).toEqual([printed(""), "1\n2\n"]);
});

test("a folder as standard input is an error", () => {
  const folder = openSync(cwd, "r");
  expect(sort("", { stdio: [folder, "pipe", "pipe"] })).toEqual(failed("Cannot read standard input"));
  closeSync(folder);
});

test.runIf(existsSync("/dev/full"))("so is a full disk", () => {
  expect(sort("-o /dev/full", { input: "a\n" })).toEqual(failed("no space left"));
});

test.each([
  ["-R", "GNU sort has -R or --random-sort, but loc sort does not"],
  ["--parallel=0", "from 1 on"],
  ["-k1R", "GNU sort has the letter R"],
  ["-k0", "counted from 1"],
  ["-k1,x", "as in -k 2,2n"],
  ["-nM", "cannot be combined"],
  ["-t §", "must be one byte"],
  ["-S 1.5G", "whole number"],
  ["-c a b", "one file"],
])("sort %s is refused", (args, message) => {
  expect(sort(args)).toEqual(failed(message));
});

test("-n works in a private locale whose codeset lacks its thousands separator", () => {
  write("source", 'LC_NUMERIC\ndecimal_point ","\nthousands_sep "<U202F>"\ngrouping 3\nEND LC_NUMERIC\n');
  spawnSync(process.execPath, [MAIN, ..."localedef -f CP1250 -i ./source runs/mine.json".split(" ")], {
    cwd,
  });
  const options = { input: "10\n9,5\n9,25\n", env: { LOCPATH: "runs", LC_NUMERIC: "mine" } };
  expect(sort("-n", options)).toEqual(printed("9,25\n9,5\n10\n"));
});
