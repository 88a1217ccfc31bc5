import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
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

/**
 * One shell runs them all, since a large process is slow to start another. A status over 4 is no verdict on a source,
 * unless an error came first: localedef crashes after it has refused some eras.
 */
const COMPILE_ALL = `for name; do
  localedef -c -f ./$name.map -i ./$name.src ./$name 2> $name.log
  [ $? -le 4 ] || grep -q error $name.log || exit
done`;

/** Old sources name standards that `localedef` no longer knows. With `-c` it takes them, and so does loc. */
const WARNING = /^\[warning\]|unknown standard/;

function charmapFor(source: string): string {
  const named = Array.from(source.matchAll(/<U([\dA-F]{4})>/gi), ([, hex]) =>
    String.fromCharCode(parseInt(hex!, 16)),
  );
  return smallCharmap("UTF-8", [...(source.includes("copy") ? COPIED_CHARACTERS : []), ...source, ...named]);
}

/** Compiles sources with glibc, in UTF-8, and reads some of their keyword categories. */
export function glibcLocaledef(sources: readonly string[], categories: readonly CategoryName[]): Compiled[] {
  const cwd = mkdtempSync(join(tmpdir(), "loc-localedef-"));
  const names = sources.map((_, i) => `compiled${i}`);
  try {
    sources.forEach((source, i) => {
      writeFileSync(join(cwd, `${names[i]}.src`), source);
      writeFileSync(join(cwd, `${names[i]}.map`), charmapFor(source));
    });
    execFileSync("sh", ["-c", COMPILE_ALL, "sh", ...names], { cwd, env: { PATH: process.env.PATH } });
    useSystemLocales({ paths: [cwd] });
    return names.map((name) => {
      const log = readFileSync(join(cwd, `${name}.log`), "utf8").split("\n");
      const errors = log.filter((line) => line && !WARNING.test(line));
      const read = errors.length ? [] : categories;
      return {
        errors,
        values: Object.fromEntries(read.map((category) => [category, keywordValues(category, name)])),
      };
    });
  } finally {
    dropSystemSource();
    rmSync(cwd, { recursive: true });
  }
}
