import { readdirSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { LocaleError } from "@loc/core";
import type { Case, Suite } from "./suite.ts";

/** The name of every suite. */
export const SUITE_NAMES: readonly string[] = readdirSync(new URL("suites", import.meta.url)).map((file) =>
  file.replace(/\.ts$/, ""),
);

/** Loads a suite by name. */
export async function loadSuite(name: string): Promise<Suite> {
  if (!SUITE_NAMES.includes(name))
    throw new Error(`No suite is named ${name}. There are: ${SUITE_NAMES.join(", ")}.`);
  return ((await import(`./suites/${name}.ts`)) as { default: Suite }).default;
}

/** Puts a case to loc, and describes the difference from glibc if there is one. */
export function findDifference(suite: Suite, [locale, args, expected]: Case): string | undefined {
  let answer: unknown;
  let note = "";
  try {
    answer = suite.ask(locale, ...args);
  } catch (error) {
    answer = { error: error instanceof LocaleError ? error.code : "crash" };
    note = ` (${String(error)})`;
  }
  if (isDeepStrictEqual(answer, expected)) return undefined;
  const show = (value: unknown): string => String(JSON.stringify(value)).slice(0, 500);
  return `${locale} ${show(args)}: glibc ${show(expected)}, loc ${show(answer)}${note}`;
}
