import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { messageOf } from "./report.ts";

/** Imports a file, or a package as the working folder sees it. */
export async function importPlugin(module: string): Promise<void> {
  const file = existsSync(module) ? resolve(module) : module;
  try {
    await import(pathToFileURL(createRequire(resolve("package.json")).resolve(file)).href);
  } catch (cause) {
    throw new Error(`Cannot load the plugin ${module}: ${messageOf(cause).split("\n")[0]}`, { cause });
  }
}
