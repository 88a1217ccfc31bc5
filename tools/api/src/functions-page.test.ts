import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { functionsPage } from "./functions-page.ts";

function pageOf(sources) {
  const root = mkdtempSync(join(tmpdir(), "loc-functions-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const home = join(root, "packages/x");
  mkdirSync(home, { recursive: true });
  const exports = {};
  for (const [name, text] of Object.entries(sources)) {
    writeFileSync(join(home, `${name}.ts`), text);
    exports[name === "index" ? "." : `./${name}`] = {
      "loc-source": `./${name}.ts`,
      types: "t",
      default: "d",
    };
  }
  writeFileSync(join(home, "package.json"), JSON.stringify({ type: "module", exports }));
  const page = functionsPage(root);
  return page.slice(page.indexOf("## ")).split(/\n+/);
}

test("each function is listed once, with its signature and its first sentence", { timeout: 60_000 }, () => {
  const bare = `
    /** Reads \`a. B\` from a .po file, as {@link print}
     * writes it. More. */
    export function read(text: string, { strict } = { strict: true }): number | null { return null; }
    /** Prints. */
    export const print = (format?: string, ...values: number[]): void => {};
    export const LIMIT = 1;
    export type Printer = () => void;`;
  const lazy = 'export * from "./bare.ts";\n/** Loads. */\nexport async function load(): Promise<void> {}';
  expect(pageOf({ bare, lazy, index: 'export * from "./bare.ts";' })).toEqual([
    "## @loc/x",
    "- `print(format?, ...values)` Prints.",
    "- `read(text, options?): number | null` Reads `a. B` from a .po file, as `print` writes it.",
    "## @loc/x/lazy",
    "- `load(): Promise<void>` Loads.",
    "",
  ]);
});

test("a function without TSDoc is an error", { timeout: 60_000 }, () => {
  expect(() => pageOf({ index: "export function bare(): void {}" })).toThrow("bare of @loc/x needs a TSDoc");
});
