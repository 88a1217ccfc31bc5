import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type CategoryName, registerSource } from "@loc/core";
import { useSystemLocales } from "@loc/system";
import { smallCharmap } from "../collate/random-rules.ts";
import { keywordValues } from "./keyword-categories.ts";

/** What glibc's `localedef` made of a source. */
export interface Compiled {
  /** Its errors, without its warnings. */
  readonly errors: readonly string[];
  readonly values: Readonly<Record<string, Record<string, unknown>>>;
}

/** Latin, Greek and Cyrillic letters and signs, for the sources that one copies. glibc's own map is far slower. */
const COPIED_CHARACTERS = [
  ...Array.from({ length: 0x460 }, (_, point) => String.fromCodePoint(point)),
  ...Array.from({ length: 0xc0 }, (_, i) => String.fromCodePoint(0x2000 + i)),
];

/** Undoes `useSystemLocales`, so that later suites ask the bundled data. */
export function dropSystemSource(): void {
  registerSource({ name: "system", names: () => [], find: () => undefined })();
}

/** Compiles a source's keyword categories with glibc, in UTF-8. */
export function glibcLocaledef(source: string, categories: readonly CategoryName[]): Compiled {
  const cwd = mkdtempSync(join(tmpdir(), "loc-localedef-"));
  try {
    const named = Array.from(source.matchAll(/<U([\dA-F]{4})>/gi), ([, hex]) =>
      String.fromCharCode(parseInt(hex!, 16)),
    );
    writeFileSync(
      join(cwd, "charmap"),
      smallCharmap("UTF-8", [
        ...new Set([...(source.includes("copy") ? COPIED_CHARACTERS : []), ...source, ...named]),
      ]),
    );
    const options = { cwd, input: source, encoding: "utf8", env: { PATH: process.env.PATH } } as const;
    const { stderr, error } = spawnSync("localedef", ["-c", "-f", "./charmap", "./compiled"], options);
    if (error) throw error;
    const errors = stderr.split("\n").filter((line) => line && !line.startsWith("[warning]"));
    if (errors.length) return { errors, values: {} };
    useSystemLocales({ paths: [cwd] });
    return {
      errors,
      values: Object.fromEntries(categories.map((name) => [name, keywordValues(name, "compiled")])),
    };
  } finally {
    dropSystemSource();
    rmSync(cwd, { recursive: true });
  }
}
