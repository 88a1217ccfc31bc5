import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterEach, beforeEach, expect, test } from "vitest";

const COMMAND = [fileURLToPath(new URL("../../dist/main.js", import.meta.url)), "iconv"];

let cwd;
beforeEach(() => void (cwd = mkdtempSync(join(tmpdir(), "loc-iconv-"))));
afterEach(() => rmSync(cwd, { recursive: true }));

function iconv(args, input = "") {
  const options = { cwd, input, env: { LANG: "de_DE.UTF-8" } };
  const { status, stdout, stderr } = spawnSync(process.execPath, [...COMMAND, ...args.split(" ")], options);
  return [status, stdout.toString("latin1"), stderr.toString()];
}

test.each([
  ["-t windows-1252", "5 €", 0, "5 \x80", /^$/],
  ["-t ASCII//TRANSLIT", "Größe €", 0, "Groesse EUR", /^$/],
  ["-t latin1", "ä€b", 1, "\xe4", /standard input: .* U\+20AC "€" at offset 2.*TRANSLIT/],
  ["-f ASCII", "aä", 1, "a", /offset 1 \(C3 A4\).* -f/],
  ["-t CP850", Buffer.from("\ufeffa", "utf16le"), 1, "", /use -f UTF-16/],
  ["-t CP437", "\ufeffa", 1, "", /a byte-order mark/],
  ["-c -t latin1", "ä€b", 0, "\xe4b", /^$/],
  ["-t latin1//IGNORE", "ä€b€", 1, "\xe4b", /offset 2/],
  ["-t ASCII//TRANSLIT --locale tr_TR.UTF-8", "aı", 1, "a", /offset 1.*C\.UTF-8/],
  ["-t ISO-2022-JP", "日", 0, "\x1b$BF|\x1b(B", /^$/],
  ["-t IBM037", "Hi", 0, "\xc8\x89", /^$/],
  ["-t latin1", Buffer.from("fffe000061000000", "hex"), 1, "", /use -f UTF-32/],
  ["missing -", "a", 1, "a", /Cannot read missing/],
  ["-f EBCDIC", "a", 1, "", /Unknown codeset "EBCDIC". "loc iconv -l"/],
  ["--verbose", "a", 1, "", /GNU iconv has --verbose/],
])("%s", (args, input, status, stdout, stderr) => {
  expect(iconv(args, input)).toEqual([status, stdout, expect.stringMatching(stderr)]);
});

test("-l lists the names as glibc's does", () => {
  expect(iconv("-l")[1]).toContain("\nWINDOWS-1252//\n");
});

test("-o may name an input, which a failure leaves as it was", () => {
  const [file, text] = [join(cwd, "a"), `${"ä".repeat(200_000)}€`];
  writeFileSync(file, text);
  for (const args of ["-t latin1 -o a a", "-t CP1252 -o a a missing", "-t nonesuch -o a a"]) {
    expect(iconv(args)[0]).toBe(1);
    expect([readFileSync(file, "utf8") === text, readdirSync(cwd)]).toEqual([true, ["a"]]);
  }
  expect(iconv("-t CP1252 -o a a")).toEqual([0, "", ""]);
  expect(readFileSync(file, "latin1") === text.replace("€", "\x80")).toBe(true);
});

test("output comes before the input ends", async () => {
  const child = spawn(process.execPath, [...COMMAND, "-f", "latin1", "-t", "UTF-8"]);
  child.stdin.write(Buffer.of(0xe4, 10));
  const [output] = await once(child.stdout, "data").finally(() => child.stdin.end());
  expect(output.toString()).toBe("ä\n");
});
