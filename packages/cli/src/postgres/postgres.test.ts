import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";
import { findPassword } from "./client-files.ts";
import { printReport } from "./print-report.ts";

const MAIN = fileURLToPath(new URL("../../dist/main.js", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "loc-postgres-"));
afterAll(() => rmSync(folder, { recursive: true }));

// No server has its socket in the folder.
const env = { PGHOST: folder, HOME: folder };
const node = (...args) => spawnSync(process.execPath, args, { env, encoding: "utf8" });

test("only the action loads the driver", () => {
  const spy = join(folder, "spy.cjs");
  writeFileSync(
    spy,
    `process.on("exit", () => console.error(Object.keys(require.cache).some((path) => /pg.lib/.test(path))))`,
  );
  const loads = (...args) =>
    node("--require", spy, MAIN, ...args)
      .stderr.trimEnd()
      .split("\n")
      .at(-1);
  expect([loads("--help"), loads("postgres", "--help"), loads("postgres")]).toEqual([
    "false",
    "false",
    "true",
  ]);
});

test.each([
  [["password=secret"], "Cannot connect to"],
  [["--password=secret"], "unknown option '--password'"],
  [["-dpostgres://user:secret@/db"], "unknown option '-d'"],
  [["--from", "postgres://user:secret@/db"], "each take a system"],
  [["--from", "ubuntu"], "is no system"],
  [["--json", "--sql"], "cannot be used with"],
  [["port=secret"], "The port must be"],
  [[`host=${folder},${folder}`], "Name one host"],
  [["gssencmode=require"], "cannot meet"],
])("%j is trouble, and shows no password", (args, message) => {
  const { status, stdout, stderr } = node(MAIN, "postgres", ...args);
  expect([status, stdout, stderr.includes("secret")]).toEqual([2, "", false]);
  expect(stderr).toContain(message);
});

test.each([
  ["plain", Buffer.from("localhost:5432:shop:app:a\\:b\n")],
  ["with a BOM and CRLF", Buffer.from("\ufefflocalhost:5432:shop:app:a\\:b\r\n")],
  ["in UTF-16", Buffer.from("\ufefflocalhost:5432:shop:app:a\\:b\r\n", "utf16le")],
])("a password file is read: %s", (name, bytes) => {
  const passfile = join(folder, name);
  writeFileSync(passfile, bytes, { mode: 0o600 });
  const settings = { passfile, port: "5432", dbname: "shop", user: "app" };
  expect([findPassword(settings, [folder, "localhost"]), findPassword(settings, [folder])]).toEqual([
    "a:b",
    undefined,
  ]);
});

test("a password in another encoding is refused, but a comment may be in one", () => {
  const passfile = join(folder, "latin");
  writeFileSync(passfile, "# Åsa's\n*:*:*:app:plain\n*:*:*:*:blå\n", { mode: 0o600, encoding: "latin1" });
  expect(findPassword({ passfile, user: "app" }, [folder])).toBe("plain");
  expect(() => findPassword({ passfile, user: "other" }, [folder])).toThrow("UTF-8");
});

test("the report names the worst first, counts the rest, and prints no control character", () => {
  const object = (name, verdict, reason) => ({
    database: "shop",
    kind: "index",
    name,
    locale: null,
    verdict,
    reason,
  });
  const many = Array.from({ length: 25 }, (_, i) => object(`i${i}`, "rebuild", "It changed."));
  const objects = [object("a\n\x1b[2J", "unknown", "Who knows."), object("b", "safe", "It stayed."), ...many];
  const lines = printReport({ objects, sql: "" }, ["shop"]).split("\n");
  expect([lines[0], ...lines.slice(20)]).toEqual([
    "Rebuild: It changed.",
    "  index  i19",
    "  and 5 more, which --json lists",
    "",
    "Unknown: Who knows.",
    "  index  a [2J",
    "",
    "Safe (1): It stayed.",
    "",
    "shop: 25 to rebuild, 1 unknown, 1 safe. --sql prints the script to run.",
    "",
  ]);
});
