import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";

const COMMAND = [fileURLToPath(new URL("../../dist/main.js", import.meta.url)), "date"];
const cwd = mkdtempSync(join(tmpdir(), "loc-date-"));
afterAll(() => rmSync(cwd, { recursive: true }));

function date(args, { input = "", ...variables } = {}) {
  const env = { LC_ALL: "tr_TR.UTF-8", TZ: "Europe/Berlin", ...variables };
  const options = { env, input, cwd, encoding: "utf8" };
  const { status, stdout, stderr } = spawnSync(process.execPath, [...COMMAND, ...args], options);
  return { status, stdout, stderr };
}

// The expected values are those of GNU date.
test.each([
  ["-I", "2024-07-03"],
  ["-uIns", "2024-07-03T09:46:40,250000000+00:00"],
  ["--iso-8601=minutes", "2024-07-03T11:46+02:00"],
  ["--rfc-3339=seconds", "2024-07-03 11:46:40+02:00"],
  ["-R", "Wed, 03 Jul 2024 11:46:40 +0200"],
])("loc date %s", (flag, line) => {
  expect(date([flag, "-d", "@1720000000.25"])).toEqual({ status: 0, stdout: `${line}\n`, stderr: "" });
});

test("with LC_TIME alone, only ASCII changes its case", () => {
  const variables = { LC_ALL: "", LC_TIME: "tr_TR.UTF-8" };
  expect(date(["-d", "2024-04-03", "+%^A %^B"], variables).stdout).toBe("ÇARşAMBA NISAN\n");
});

test("-r prints when a file was changed", () => {
  writeFileSync(join(cwd, "file"), "");
  utimesSync(join(cwd, "file"), 0, 1_720_000_000);
  expect(date(["-r", "file", "+%A %T"]).stdout).toBe("Çarşamba 11:46:40\n");
});

test("-f reads a file from Windows, and goes on after a bad line", () => {
  const input = Buffer.from("\uFEFF2024-03-05\r\nsoon\r\n@0", "utf16le");
  expect(date(["-f", "-", "-I"], { input })).toEqual({
    status: 1,
    stdout: "2024-03-05\n1970-01-01\n",
    stderr: expect.stringMatching(/^loc: standard input, line 2: Invalid date "soon".*\n$/),
  });
});

test("-f reads an empty line as midnight, and says so", () => {
  expect(date(["-f", "-", "+%T"], { input: "@0\n\n" })).toEqual({
    status: 0,
    stdout: "01:00:00\n00:00:00\n",
    stderr: expect.stringMatching(/^loc: warning: standard input, line 2: An empty line.*\n$/),
  });
});

test("-f answers each line before the input ends", async () => {
  const child = spawn(process.execPath, [...COMMAND, "-uf", "-", "-I"], { env: {} });
  child.stdin.write("@86400\n");
  const [answer] = await once(child.stdout, "data");
  child.stdin.end();
  expect([String(answer), (await once(child, "exit"))[0]]).toEqual(["1970-01-02\n", 0]);
});

test.each([
  [["-R", "+%F"], {}, /only one of/],
  [["-Iweeks"], {}, /"weeks" is no precision/],
  [["-d", "now", "-r", "."], {}, /cannot be used with/],
  [["-r", "missing"], {}, /Cannot read missing/],
  [["-f", "."], {}, /Cannot read \./],
  [["-s", "12:00"], {}, /GNU date has -s or --set/],
  [[`+${"%65535d".repeat(300)}`], {}, /too wide/],
  [["-f", "-"], { input: "@0\n@1\n", TZ: ":/no/such/zone" }, /^[^\n]*Unknown time zone[^\n]*\n$/],
])("case %# fails", (args, options, message) => {
  expect(date(args, options)).toEqual({ status: 1, stdout: "", stderr: expect.stringMatching(message) });
});
