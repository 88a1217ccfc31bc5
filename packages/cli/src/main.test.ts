import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { afterAll, describe, expect, test } from "vitest";
import manifest from "../package.json";

const MAIN = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const COMMANDS = readdirSync(new URL("commands", import.meta.url)).map((file) => file.replace(".ts", ""));
const folder = mkdtempSync(join(tmpdir(), "loc-cli-"));
afterAll(() => rmSync(folder, { recursive: true }));

function loc(args, { input = "", encoding = "utf8", ...env } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [MAIN, ...args], {
    env,
    input,
    cwd: folder,
  });
  return { status, stdout: stdout.toString(encoding), stderr: stderr.toString() };
}

/** Runs a line of bash, in which `loc` is the command. */
function shell(line) {
  const script = `loc() { "$0" --max-old-space-size=48 "${MAIN}" "$@"; }; ${line}`;
  const options = { env: { PATH: process.env.PATH }, cwd: folder, encoding: "utf8" };
  const { status, stdout, stderr } = spawnSync("bash", ["--norc", "-c", script, process.execPath], options);
  return { status, stdout, stderr };
}

const printed = (stdout) => ({ status: 0, stdout, stderr: "" });

describe("loc money", () => {
  test.each([
    [["%n", "1234.5"], { LC_ALL: "de_DE.UTF-8" }, "1.234,50 €\n"],
    [
      ["%n", "-1", "-.5", "-1e3", "--locale", "en-US"],
      { LC_ALL: "de_DE.UTF-8" },
      "-$1.00\n-$0.50\n-$1,000.00\n",
    ],
    [["%=n#2n %% %n", "1", "2", "3", "4"], {}, " n1.00 % 2.00\n n3.00 % 4.00\n"],
    [["%n"], { input: "1\n\n 2\t3 \n" }, "1.00\n2.00\n3.00\n"],
    [["%n"], { input: Buffer.from("\uFEFF1\r\n2\r\n", "utf16le") }, "1.00\n2.00\n"],
    [["%n"], { input: "1\r2" }, "1.00\n2.00\n"],
    [["-> %n", "1", "--locale", "en-US"], {}, "-> $1.00\n"],
    [["--currency", "USD", "-> %n", "25"], { LANG: "fr_FR.UTF-8" }, "-> 25,00 $\n"],
    [["--currency", "USD", "%n", "25"], { LANG: "fr_FR.UTF-8" }, "25,00 $\n"],
    [["%n", "1"], { LANG: "en_GB", encoding: "hex" }, "a3312e30300a"],
    [["%n", "1"], { LANG: "de_DE", LC_MONETARY: "de_DE.UTF-8" }, "1,00 EUR\n"],
  ])("%j with %j", (args, options, stdout) => {
    expect(loc(["money", ...args], options)).toEqual(printed(stdout));
  });

  test.each(["1234.5", "-5", "1.234,50"])("shows the %%n form to whoever gives just %s", (amount) => {
    expect(loc(["money", amount])).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining("money %n 1"),
    });
  });

  test("streams, in less memory than its output takes", () => {
    expect(shell("seq 600000 | loc money %100n | tail -n 1")).toEqual(
      printed(`${"600000.00".padStart(100)}\n`),
    );
    expect(shell("yes 1 | loc money %n | head -n 1; echo ${PIPESTATUS[1]}")).toEqual(printed("1.00\n141\n"));
  });

  test("refuses a line without end", () => {
    expect(shell("yes 1 | tr -d '\\n' | loc money %n").stderr).toMatch(/^loc: .* a line is over/);
  });

  test("names the line of a bad amount, and prints nothing", () => {
    expect(loc(["money", "%n"], { input: "1\n1 234\n" })).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining('Line 2: "1 234"'),
    });
  });
});

test("loc printf takes escapes and positions, and uses its format again", () => {
  expect(loc(["printf", "--locale", "de_DE.UTF-8", "%2$s=%1$'.1f\\n", "1234,5", "-a", "2", "b"])).toEqual(
    printed("-a=1.234,5\nb=2,0\n"),
  );
});

test.each([
  [["--- %s ---\\n", "x"], "--- x ---\n"],
  [["--locale=C", "--name=%s", "-h"], "--name=-h"],
  [["--", "-h"], "-h"],
])("loc printf %j has a format that begins with a dash", (args, stdout) => {
  expect(loc(["printf", ...args])).toEqual(printed(stdout));
});

test("--glibc, or else LOC_GLIBC, chooses the release", () => {
  const price = (args, LOC_GLIBC) => loc([...args, "money", "%i", "1"], { LANG: "bg_BG.UTF-8", LOC_GLIBC });
  expect(price([], "2.43")).toEqual(printed("1,00 EUR\n"));
  expect(price(["--glibc", "2.36"], "2.43")).toEqual(printed("1,00 BGN\n"));
  expect(price(["--glibc=2.99"], "")).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("2.31"),
  });
});

test("the common options may come before the command", () => {
  expect(loc(["--locale", "de_DE.UTF-8", "date", "-u", "-d", "@0"])).toEqual(
    printed("Do 1. Jan 00:00:00 UTC 1970\n"),
  );
});

test
  .skipIf(!existsSync("/dev/full"))
  .each([
    "loc --help > /dev/full",
    "loc --version > /dev/full",
    "loc date --help > /dev/full",
    "loc money %n 1 > /dev/full",
    "loc locale -a > /dev/full",
    "trap '' XFSZ; ulimit -f 1; loc locale -a > short",
    "loc money %n < /",
    "loc sort < /",
  ])("%s is an error", (line) => {
  const { status, stderr } = shell(line);
  expect([status > 0, stderr]).toEqual([
    true,
    expect.stringMatching(/^loc: Cannot (read|write) standard \w+: .+\n$/),
  ]);
});

describe("with a second copy of core", () => {
  const own = fileURLToPath(new URL("../../core", import.meta.url));
  for (const part of ["package.json", "dist"])
    cpSync(join(own, part), join(folder, "plugin/node_modules/@loc/core", part), { recursive: true });
  const units = '{ name: "LC_UNITS", c: { length: "m" }, keywords: { length: { type: "string" } } }';

  test.each([
    ["units.mjs", `import { registerCategory } from "@loc/core"; registerCategory(${units});`],
    ["units.cjs", `require("@loc/core").registerCategory(${units});`],
    [
      "from-git.mjs",
      `import "loc/time"; import { registerCategory } from "loc/core"; registerCategory(${units});`,
    ],
  ])("the plugin %s works", (file, code) => {
    writeFileSync(join(folder, "plugin", file), code);
    expect(loc(["locale", "--plugin", `./plugin/${file}`, "-k", "LC_UNITS"])).toEqual(
      printed(expect.stringMatching(/^length="m"\n/)),
    );
  });

  test("a program gets one warning that names both", () => {
    writeFileSync(
      join(folder, "plugin/both.mjs"),
      `import "@loc/core"; import ${JSON.stringify(pathToFileURL(join(own, "dist/index.js")))};`,
    );
    const lines = shell('"$0" plugin/both.mjs').stderr.trimEnd().split("\n");
    expect(lines).toEqual([
      expect.stringMatching(/Two copies.*plugin.node_modules.@loc.core.* and .*packages.core/),
    ]);
  });
});

test("loc locale prints keywords as glibc's locale does", () => {
  expect(loc(["locale", "-ck", "grouping", "am_pm", "charmap"], { LANG: "en_US" })).toEqual(
    printed('LC_NUMERIC\ngrouping=3;3\nLC_TIME\nam_pm="AM;PM"\nLC_CTYPE\ncharmap="ISO-8859-1"\n'),
  );
});

test("loc explain names the variable, the source and the remedy", () => {
  const { stdout, stderr } = loc(["explain"], { LANG: "german", LC_TIME: "en_UK" });
  expect(stdout).toMatch(/^LC_NUMERIC +LANG=german +de_DE +ISO-8859-1 +bundled$/m);
  expect([stdout, stderr]).toEqual([expect.stringContaining("export LC_TIME=en_GB.UTF-8"), ""]);
});

test("loc show lines wide characters up", () => {
  const { stdout } = loc(["show", "ja_JP.UTF-8", "de"]);
  // Each of these cells of the first locale, with its padding, is 16 columns wide.
  expect(stdout).toContain("\nDate     2025年03月14日  14.03.2025\n");
  expect(stdout).toContain("\nYes      はい            ja\n");
});

test("a locale in LOCPATH serves every command", () => {
  writeFileSync(join(folder, "source"), 'LC_MONETARY\ncopy "en_GB.UTF-8"\nEND LC_MONETARY\n');
  expect(loc(["localedef", "-i", "source", "shop.json"]).status).toBe(0);
  expect(loc(["money", "%n", "1"], { LOCPATH: folder, LANG: "shop" })).toEqual(printed("£1.00\n"));
  expect(loc(["explain"], { LOCPATH: folder, LANG: "shop" }).stdout).toMatch(
    /LC_MONETARY +LANG=shop +shop +UTF-8 +system/,
  );
});

test("a bad locale in the environment warns, and the command goes on in C", () => {
  expect(loc(["money", "%n", "1"], { LANG: "de_DE", LC_TIME: "xx" })).toEqual({
    status: 0,
    stdout: "1.00\n",
    stderr: expect.stringMatching(/^loc: warning: .*"xx" in LC_TIME.*\n$/),
  });
});

test.each([
  "mony",
  "--locale C",
  "money",
  "money %q 1",
  "money %n x",
  "money %n%n 1",
  "money text 1",
  "money --locale xx %n 1",
  "money --lokale C %n 1",
  "money --plugin nonesuch %n 1",
  "printf %y",
  "date -d nonsense",
  "sort nonesuch",
  "locale nonesuch",
  "show xx",
  "localedef -i nonesuch out",
])("loc %s fails in one line", (line) => {
  const { status, stdout, stderr } = loc(line.split(" "));
  expect([status > 0, stdout, stderr]).toEqual([true, "", expect.stringMatching(/^loc: .+\n$/)]);
});

test("--version and --help", () => {
  expect(loc(["--version"])).toEqual(printed(`${manifest.version}\n`));
  const { stdout } = loc(["--help"]);
  for (const name of COMMANDS) {
    expect(loc([name, "--version"])).toEqual(printed(`${name} (loc) ${manifest.version}\n`));
    expect(stdout).toContain(`\n  ${name} `);
    expect(loc([name, "--help"]).stdout).toMatch(new RegExp(`--locale[^]*Examples:[^]*loc ${name}`));
  }
});
