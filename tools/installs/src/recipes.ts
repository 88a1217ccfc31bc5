import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./project.ts";

const PAGES = ["docs/toolchains.md", "docs/server.md"];
const TEXT = PAGES.map((page) => readFileSync(join(ROOT, page), "utf8")).join("\n");

/** The files that those pages show, by name. */
export const RECIPE_FILES: Readonly<Record<string, string>> = Object.fromEntries(
  Array.from(TEXT.matchAll(/^```\w+ file=(\S+)\n([^]*?)^```$/gm), ([, name, text]) => [name, text]),
);

/** The command in those pages that begins like this. */
export function recipeCommand(start: string): string {
  const command = TEXT.split("\n").find((line) => line.startsWith(start));
  if (!command) throw new Error(`No command in ${PAGES.join(" or ")} begins with ${start}.`);
  return command;
}
