import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";

const MAIN = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "loc-advice-"));
writeFileSync(join(folder, "empty.json"), "{}");
afterAll(() => rmSync(folder, { recursive: true }));

test.each([
  ["money --currency EURO %n 5", {}, "Give --currency the ISO 4217 code"],
  ["show xx", {}, '"loc locale -a" lists'],
  ["show en_UK", {}, "Did you mean en_GB.UTF-8?"],
  ["money --locale xx %n 5", {}, '"loc locale -a" lists'],
  ["locale --source xx", {}, '"loc locale -a" lists'],
  ["sort --locale en-US-x-icu", {}, "ICU collation"],
  ["locale", { env: { LANG: "xx" } }, '"loc locale -a" lists'],
  ["explain", { env: { LC_TIME: "en_UK" } }, "export LC_TIME=en_GB.UTF-8"],
  ["show empty", { env: { LOCPATH: folder } }, 'Make the file with "loc localedef"'],
  ["localedef -", { input: 'LC_TIME\ncopy "xx"\nEND LC_TIME' }, "with -I"],
  ["localedef -", { input: 'LC_CTYPE\ncopy "xx"\nEND LC_CTYPE' }, "with -I"],
  ["localedef -", { input: "LC_FOO\nEND LC_FOO" }, "with --plugin"],
])("loc %s with %j advises in the command's terms", (line, options, advice) => {
  const { stdout, stderr } = spawnSync(process.execPath, [MAIN, ...line.split(" ")], {
    env: {},
    encoding: "utf8",
    ...options,
  });
  expect(stdout + stderr).toContain(advice);
  expect(stderr).not.toMatch(/\bPass |import "|\(\)|\{ /);
});
