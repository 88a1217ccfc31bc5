import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";

const MAIN = fileURLToPath(new URL("../../dist/main.js", import.meta.url));
const PAPER = `paper() { printf 'LC_PAPER\\n%b\\nEND LC_PAPER\\n' "$1"; }`;

/** Runs bash in an empty folder. `loc` is the command, and `paper LINES` prints a source. */
function shell(line: string) {
  const cwd = mkdtempSync(join(tmpdir(), "loc-localedef-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const script = `loc() { "$0" --max-old-space-size=200 "${MAIN}" "$@"; }; ${PAPER}; ${line}`;
  const options = { env: { PATH: process.env.PATH }, cwd, encoding: "utf8" };
  const { status, stdout, stderr } = spawnSync("bash", ["--norc", "-c", script, process.execPath], options);
  return { status, stdout, stderr };
}

test("endless input is refused once past the limit", () => {
  expect(shell("yes 1 | loc localedef -i - out.json; echo $?; ls")).toMatchObject({
    stdout: "1\n",
    stderr: expect.stringContaining("over 256 MiB"),
  });
});

test("each error has a line, and the old output stays", () => {
  const { stdout, stderr } = shell(
    "echo old > out; paper 'height 0\\nwidth x' | loc localedef out; echo $?; cat out",
  );
  expect([stdout, stderr]).toEqual([
    "1\nold\n",
    expect.stringMatching(/^loc: standard input:2:1: .*\nloc: standard input:3:7: .*\n$/),
  ]);
});

test("a source is found in I18NPATH, and copies the sources beside it", () => {
  const setUp = `mkdir -p root/locales; paper 'height 2\\nwidth 1' > root/locales/de_DE; paper 'copy "de_DE"' > root/locales/own`;
  const { stdout } = shell(
    `${setUp}; I18NPATH=root loc localedef -i own -; loc localedef -i root/locales/own -`,
  );
  expect(stdout.match(/"height": 2,/g)).toHaveLength(2);
});

test("it warns once, though it imports glibc's sources and begins again", () => {
  const source = `printf 'LC_NUMERIC\\ncopy "i18n"\\nEND LC_NUMERIC\\n'`;
  const { status, stderr } = shell(
    `${source} | loc localedef a.json && ${source} | loc localedef --quiet b.json`,
  );
  expect([status, stderr.match(/^loc: warning: .*LC_COLLATE is left out/gm).length]).toEqual([0, 1]);
});

test("a locale is not replaced by one that copies its tables", () => {
  const setUp = "paper 'height 2\\nwidth 1' | loc localedef --quiet own.json; export LOCPATH=.";
  expect(shell(`${setUp}; loc locale --source own > source; loc localedef -i source own.json`)).toMatchObject(
    {
      status: 1,
      stderr: expect.stringContaining("would take the place of own"),
    },
  );
});

test.each([
  "loc localedef out.json < .",
  "loc localedef -i . out.json",
  "paper 'height 2\\nwidth 1' | loc localedef --quiet - 1< /dev/null",
  "loc locale --source C 1< /dev/null",
  "loc locale -a 1< /dev/null",
])("a failed read or write is an error: %s", (line) => {
  expect(shell(line)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^loc: Cannot (read|write)/),
  });
});
