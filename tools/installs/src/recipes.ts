import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./project.ts";

const PAGE = readFileSync(join(ROOT, "docs/toolchains.md"), "utf8");

/** The files that docs/toolchains.md shows, by name. */
export const RECIPE_FILES: Readonly<Record<string, string>> = Object.fromEntries(
  Array.from(PAGE.matchAll(/^```\w+ file=(\S+)\n([^]*?)^```$/gm), ([, name, text]) => [name, text]),
);

/** The command in docs/toolchains.md that begins like this. */
export function recipeCommand(start: string): string {
  const command = PAGE.split("\n").find((line) => line.startsWith(start));
  if (!command) throw new Error(`docs/toolchains.md has no command that begins with ${start}.`);
  return command;
}
