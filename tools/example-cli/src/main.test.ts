import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compileCatalog } from "@loc/messages/compile";
import { formatArguments } from "@loc/numeric";
import { afterAll, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "loc-lines-"));
afterAll(() => rmSync(folder, { recursive: true }));
writeFileSync(join(folder, "a"), "\n");
writeFileSync(join(folder, "b"), "\n".repeat(12_002));

function run(script, args, env) {
  const flags = ["--import=tsx", "--conditions=loc-source"];
  const paths = args.map((name) => join(folder, name));
  const { stdout, stderr } = spawnSync(process.execPath, [...flags, script, ...paths], {
    env,
    encoding: "utf8",
  });
  return (stdout + stderr).replaceAll(join(folder, "/"), "").trimEnd().split("\n");
}

test.each([
  ["de_AT.UTF-8", ["Eine Zeile in a", "12.002 Zeilen in b", "Insgesamt: 12.003", "c lässt sich nicht lesen"]],
  [
    "pl_PL.UTF-8",
    ["a ma 1 wiersz", "b ma 12\u202F002 wiersze", "Razem: 12\u202F003", "Nie można odczytać c"],
  ],
  ["en_US.UTF-8", ["a has 1 line", "b has 12,002 lines", "Total: 12,003", "Cannot read c"]],
])("it speaks %s", (LANG, lines) => {
  expect(run("src/main.ts", ["a", "b", "c"], { LANG })).toEqual(lines);
});

test("the template is up to date", () => {
  run("extract.ts", ["lines.pot"], {});
  expect(readFileSync(join(folder, "lines.pot"), "utf8")).toBe(readFileSync("locale/lines.pot", "utf8"));
});

test.each(["de", "pl"])("the %s catalog is whole and sound", (language) => {
  const po = readFileSync(`locale/${language}/LC_MESSAGES/lines.po`);
  expect(compileCatalog(po, { check: true, formatArguments })).toMatchObject({ faults: [], translated: 4 });
});
