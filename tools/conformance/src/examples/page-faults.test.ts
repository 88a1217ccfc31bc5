import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { brokenLinks, strayRows } from "./page-faults.ts";
import { pagePaths, ROOT } from "./read-examples.ts";

describe.each(pagePaths())("%s", (path) => {
  test("has no table row outside a table", () => {
    expect(strayRows(readFileSync(join(ROOT, path), "utf8"))).toEqual([]);
  });

  test("has no broken link", () => {
    expect(brokenLinks(join(ROOT, path))).toEqual([]);
  });
});

const TABLE = "| a | b |\n| - | - |\n| 1 | 2 |\n";

test.each([
  [TABLE, []],
  ["```\n| 3 | 4 |\n```\n", []],
  [`${TABLE}\n| 3 | 4 |\n`, ["| 3 | 4 |"]],
  [`${TABLE}\n- A bullet\n  | 3 | 4 |\n`, ["| 3 | 4 |"]],
  ["| a | b |\n| 1 | 2 |\n", ["| a | b |", "| 1 | 2 |"]],
])("the stray rows of %j are %j", (markdown, rows) => {
  expect(strayRows(markdown)).toEqual(rows);
});

test("a link is broken if its file or its heading is missing", () => {
  const folder = mkdtempSync(join(tmpdir(), "loc-links-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "b.md"), "# 1. `loc sort` & Co\n\n```sh\n# comment\n```\n");
  const good = ["b.md", "b.md#1-loc-sort--co", "#here", "https://example.org/#x"];
  const bad = ["c.md", "b.md#comment", "#there"];
  const links = [...good, ...bad].map((href) => `[text](${href})`);
  writeFileSync(join(folder, "a.md"), `# Here\n\n\`[code](d.md)\`\n\n| a |\n| - |\n| ${links.join(" ")} |\n`);
  expect(brokenLinks(join(folder, "a.md"))).toEqual(bad);
});
