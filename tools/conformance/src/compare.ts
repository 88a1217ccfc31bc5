import { readdirSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { LocaleError } from "@loc/core";
import type { Case, Suite } from "./suite.ts";

const SHOWN_LENGTH = 240;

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
  const [question = "", glibc = "", loc = ""] = [args, expected, answer].map((value) =>
    String(JSON.stringify(value)),
  );
  // Of long answers, show the part where they begin to differ.
  let same = 0;
  while (same < glibc.length && glibc[same] === loc[same]) same++;
  const start = Math.max(same - SHOWN_LENGTH / 2, 0);
  const show = (text: string): string => (start ? "..." : "") + text.slice(start, start + SHOWN_LENGTH);
  return `${locale} ${question.slice(0, SHOWN_LENGTH)}: glibc ${show(glibc)}, loc ${show(loc)}${note}`;
}
