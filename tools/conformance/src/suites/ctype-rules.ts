import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compileLocale } from "@loc/localedef";
import { describeCompiled, describeDefinition } from "../private/describe-ctype.ts";
import { CHARMAP, randomCtype } from "../private/random-ctype.ts";
import type { Suite } from "../suite.ts";

type Sources = Record<string, string>;

function inFolder<T>(sources: Sources, run: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), "loc-ctype-"));
  try {
    mkdirSync(join(folder, "sources"));
    mkdirSync(join(folder, "charmaps"));
    writeFileSync(join(folder, "charmaps/UTF-8"), CHARMAP);
    for (const [name, text] of Object.entries(sources)) writeFileSync(join(folder, "sources", name), text);
    return run(join(folder, "sources"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function askGlibc(cwd: string): unknown {
  const args = ["-c", "-f", "../charmaps/UTF-8", "-i", "./top", "./compiled"];
  const { stderr, error } = spawnSync("localedef", args, {
    cwd,
    env: { PATH: process.env.PATH },
    encoding: "utf8",
    timeout: 20_000,
  });
  if (error) throw error;
  const refused = stderr.split("\n").some((line) => line && !line.startsWith("[warning]"));
  return refused ? { error: "EINVAL" } : describeCompiled(join(cwd, "compiled"));
}

/** Random classes, maps, digits and transliteration: both compilers refuse a source, or both give the same tables. */
export default {
  *cases(random) {
    for (let i = 0; i < 200; i++) {
      const sources = randomCtype(random);
      yield ["C", [sources], inFolder(sources, askGlibc)];
    }
  },
  ask: (_, sources) =>
    inFolder(sources, (folder) => describeDefinition(compileLocale(sources.top!, { paths: [folder] }))),
  recorded: 30,
} satisfies Suite<[sources: Sources]>;
