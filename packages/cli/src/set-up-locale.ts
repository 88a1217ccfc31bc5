import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { LC_ALL, newlocale, setlocale } from "@loc/core";
import { messageOf, warn } from "./report.ts";

/** The options of every command. */
export interface CommonOptions {
  readonly locale?: string;
  readonly plugin?: readonly string[];
}

/** Imports a file, or a package as the working folder sees it. */
async function importPlugin(module: string): Promise<void> {
  const file = existsSync(module) ? resolve(module) : module;
  try {
    await import(pathToFileURL(createRequire(resolve("package.json")).resolve(file)).href);
  } catch (cause) {
    throw new Error(`Cannot load the plugin ${module}: ${messageOf(cause).split("\n")[0]}`, { cause });
  }
}

/** Sets the global locale from `--locale`, which must be right, or else from the environment, which may be wrong. */
export async function setUpLocale({ locale, plugin = [] }: CommonOptions, warns: boolean): Promise<void> {
  for (const module of plugin) await importPlugin(module);
  const paths = process.env.LOCPATH?.split(delimiter).filter(Boolean);
  if (paths?.length) (await import("@loc/system")).useSystemLocales({ paths });
  if (locale) process.env.LC_ALL = newlocale(locale).name;
  try {
    // Only newlocale says what is wrong.
    newlocale("");
    setlocale(LC_ALL, "");
  } catch (error) {
    if (warns) warn(`${messageOf(error)} Going on in the C locale.`);
  }
}
