import { delimiter } from "node:path";
import { LC_ALL, newlocale, setlocale } from "@loc/core";
import { messageOf, warn } from "./report.ts";

/** The options of every command. */
export interface CommonOptions {
  readonly locale?: string;
  readonly plugin?: readonly string[];
}

/** Sets the global locale from `--locale`, which must be right, or else from the environment, which may be wrong. */
export async function setUpLocale({ locale, plugin = [] }: CommonOptions, warns: boolean): Promise<void> {
  for (const module of plugin) await (await import("./import-plugin.ts")).importPlugin(module);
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
