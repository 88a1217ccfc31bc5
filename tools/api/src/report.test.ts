import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { removals, reportOf } from "./report.ts";

const target = (name, types = name) => ({
  "loc-source": `./src/${name}.ts`,
  types: `./types/${types}.d.ts`,
  default: `./dist/${name}.js`,
});

function report({ types, locales = ["de", "fr"], bare = true }) {
  const home = mkdtempSync(join(tmpdir(), "loc-api-test-"));
  const exports = { ".": target("index"), "./locales/*": target("locales/*", "index") };
  if (bare) exports["./bare"] = target("bare", "index");
  const files = {
    "package.json": JSON.stringify({ name: "@loc/x", type: "module", exports }),
    "types/index.d.ts": types,
    ...Object.fromEntries(locales.map((name) => [`src/locales/${name}.ts`, ""])),
  };
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(home, path)), { recursive: true });
    writeFileSync(join(home, path), text);
  }
  try {
    return reportOf(home, "@loc/x");
  } finally {
    rmSync(home, { recursive: true });
  }
}

const types = "export declare function f(a: string): void;\nexport interface Options {}\n";
const released = report({ types });

test("removed exports, entry points and modules of a pattern are named", () => {
  const next = report({
    types: "interface Options {}\nexport declare const g: Options; export {};",
    locales: ["de"],
    bare: false,
  });
  expect(removals(released, next)).toEqual([
    "f from @loc/x",
    "Options from @loc/x",
    "@loc/x/locales/fr",
    "@loc/x/bare",
  ]);
});

test("a changed signature changes the report, and removes nothing", () => {
  const next = report({ types: types.replace("string", "number") });
  expect([next === released, removals(released, next)]).toEqual([false, []]);
});

test("comments and order do not", () => {
  expect(report({ types: `/** Docs. */\n${types.split("\n").reverse().join("\n")}` })).toBe(released);
});
